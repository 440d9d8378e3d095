"""Install a wheel or a git URL into a clean environment, and use it away from the checkout.

python .ci/check_install.py dist/exchange_sim-*.whl
python .ci/check_install.py git+file://$PWD
"""

import json
import os
import re
import subprocess
import sys
import tempfile
import time
import urllib.request
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIMEOUT_S = 300
PLACES = {"exchange_sim": "", "config": "data/config", "fix_specs": "data/fix_specs"}
ENVIRONMENT = {
    name: value
    for name, value in os.environ.items()
    if not name.startswith(("PYTHON", "EXCHANGE_SIM_"))
}


def run(*words):
    print("$", *(Path(word).name if isinstance(word, Path) else word for word in words), flush=True)
    done = subprocess.run(words, capture_output=True, text=True, timeout=TIMEOUT_S, env=ENVIRONMENT)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}Exit status {done.returncode}")


def check_files(package):
    """Everything in the checkout's three folders was installed, not only the Python."""
    missing = [
        str(path.relative_to(ROOT))
        for folder, place in PLACES.items()
        for path in (ROOT / folder).rglob("[!.]*")
        if path.is_file() and path.suffix != ".pyc"
        if not (package / place / path.relative_to(ROOT / folder)).exists()
    ]
    if missing:
        sys.exit(f"Not installed: {', '.join(missing)}")


def check_serving(command, python):
    ready_file = Path("ready.json")
    words = [command, "serve", "--fix-port", "0", "--http-port", "0", "--ready-file", ready_file]
    print("$ exchange-sim serve", flush=True)
    venue = subprocess.Popen(words, env=ENVIRONMENT, stdout=subprocess.DEVNULL)
    try:
        deadline_s = time.monotonic() + TIMEOUT_S
        while not ready_file.exists():
            if venue.poll() is not None or time.monotonic() > deadline_s:
                sys.exit("The venue did not start")
            time.sleep(0.05)
        ready = json.loads(ready_file.read_text())
        get = urllib.request.build_opener(urllib.request.ProxyHandler({})).open
        page = get(ready["url"]).read().decode()
        for path in ["api/dictionaries/FIX.4.2", *re.findall(r'(?:src|href)="/?([\w./-]+)"', page)]:
            get(f"{ready['url']}/{path}").read()
        run(python, "starter/client.py", "--port", str(ready["fix_port"]))
    finally:
        venue.terminate()
        venue.wait(TIMEOUT_S)


def main(source):
    source = Path(source).resolve() if source.endswith(".whl") else source
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        environment = Path(scratch, "environment")
        venv.create(environment, symlinks=True)
        python, command = environment / "bin/python", environment / "bin/exchange-sim"
        pip = [Path(sys.executable), "-m", "pip", "--python", python]
        run(*pip, "install", "--no-compile", "--constraint", ROOT / "requirements/run.txt", source)
        (package,) = environment.glob("lib/*/site-packages/exchange_sim")
        check_files(package)
        run(command, "--help")  # imports every command
        run(command, "demo")
        run(command, "init", "starter")
        run(command, "run", "starter/first_trade.yaml", "--html", "report.html")
        check_serving(command, python)
    print("The installed copy works")


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
