// Loading the real module loads Node's streams and sockets too, which a small command would notice.
exports.spawn = (...args) => require('child_process').spawn(...args);
