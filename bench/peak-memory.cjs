// Loaded before a measured script: reports its peak resident memory, in kilobytes, on descriptor 3.
const { readFileSync, writeSync } = require('node:fs');

process.on('exit', () => {
  // On Linux, `maxRSS` starts at the size of the parent process.
  const own = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  writeSync(3, String(own || process.resourceUsage().maxRSS));
});
