// The executable. It is apart from the command line's bundle, as the compile cache only serves what is loaded later.
// No bytecode is shipped: V8 accepts that of another patch release of Node, and then crashes.
import module from 'node:module';

// Node has it from 22.8 on, and keeps a cache for each of its own versions.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();

void import('./main').then(({ main }) => main());
