"""Runs a command, and prints the CPU time and peak memory of it and its children as JSON.

Node cannot ask for a child's usage. Python is there wherever Emscripten is.
"""

import json
import os
import subprocess
import sys

child = subprocess.Popen(sys.argv[1:], stdout=sys.stderr)
_, status, usage = os.wait4(child.pid, 0)
bytes_per_unit = 1 if sys.platform == "darwin" else 1024
seconds = usage.ru_utime + usage.ru_stime
print(json.dumps({"seconds": seconds, "megabytes": usage.ru_maxrss * bytes_per_unit / 1e6}))
sys.exit(status != 0)
