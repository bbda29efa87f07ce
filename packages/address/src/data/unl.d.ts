declare module '*.unl' {
  export default function readText(): string;
}
