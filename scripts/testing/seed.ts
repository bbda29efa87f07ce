import fc from 'fast-check';

// Property tests draw the same cases on every run. ZDIR_SEED picks other ones.
fc.configureGlobal({ seed: Number(process.env.ZDIR_SEED ?? 1987) });
