// Loading the real module loads Node's streams and sockets too, which a small command would notice.
exports.spawnSync = (...args) => require('child_process').spawnSync(...args);
exports.spawn = (...args) => require('child_process').spawn(...args);
