export { type EnvOptions, type EnvTypes, readEnv } from './environment.js';
export { type ChooseAddressOptions, chooseAddress, isLocalAddress } from './host/addresses.js';
export type { Bios, Computer, ComputerPart, Cpu, Disk, IpAddress, Memory, NetworkDevice } from './host/computer.js';
export { type ReadComputerOptions, readComputer } from './host/read-computer.js';
export { openRegistryFile, type RegistryFileOptions } from './registry/file/open-registry-file.js';
export { openRegistry, type RegistryOptions } from './registry/live/open-registry.js';
export type { Registry } from './registry/registry.js';
export type { RegistryData, RegistryValue } from './registry/value.js';
