"""belitskii-check.html, with true and forged files. It must say what belitskii-check-coq says."""
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from chromium import Chromium

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["BUILD"])
VERDICTS = ["VERIFIED", "NOT VERIFIED: rejected", "NOT VERIFIED: unusable input", "NOT VERIFIED: undecided"]


class Page(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, cls.folder, ignore_errors=True)
        cls.shell('belitskii audit "$SOURCE/certs/published/published-n8.txt" --out erratum --with-checker || true')
        cls.browser = Chromium(cls.folder / "profile")
        cls.addClassCleanup(cls.browser.close)
        cls.browser.open(cls.folder / "erratum/belitskii-check.html")

    @classmethod
    def shell(cls, command, check=True):
        environment = {**os.environ, "SOURCE": str(SOURCE), "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}"}
        return subprocess.run(["bash", "-ec", command], cwd=cls.folder, env=environment, capture_output=True, text=True,
                              check=check)

    def text(self, name):
        return self.browser.evaluate(f"document.getElementById('{name}').textContent")

    def give(self, *names, by=None):
        self.browser.evaluate("document.body.dataset.state = 'idle'")
        paths = [self.folder / name for name in names]
        (by or (self.choose_folder if paths[0].is_dir() else self.browser.drop))(*paths)

    def choose_folder(self, path):
        self.browser.choose("choose-folder-input", path)

    def choose_files(self, *paths):
        self.browser.choose("choose-files-input", *paths)

    def verdict(self, *names, by=None):
        self.give(*names, by=by)
        self.browser.wait_for("['verified', 'refused'].includes(document.body.dataset.state)")
        return VERDICTS.index(self.text("verdict"))

    def agree(self, status, *names, by=None):
        native = self.shell("belitskii-check-coq " + " ".join(names), check=False)
        self.assertEqual((self.verdict(*names, by=by), native.returncode), (status, status), self.text("message"))
        self.assertEqual(self.text("statement").splitlines(), native.stdout.splitlines()[:-1])
        self.assertEqual(self.text("message"), native.stderr.removeprefix("belitskii-check-coq: ").rstrip())

    def test_a_table_and_its_proof(self):
        self.shell("belitskii classify 9 --out . --quiet")
        self.agree(0, "proof.txt", "table.txt")
        self.assertIn("receipt 48c9c8fb0919067a9f5c33cba8a0b95750eb5dc2cde9b6cb3fa38bae9ea91183 3191", self.text("statement"))
        self.agree(2, "proof.txt")
        self.shell("sed -i 700d table.txt")
        self.agree(1, "proof.txt", "table.txt")

    def test_a_forged_line_is_shown(self):
        self.shell("""mkdir forged; cp "$SOURCE"/certs/n7/*.txt forged
                      sed -i '0,/^1,3 keep .*/s//1,3 keep +1,3 +5,7 # <b>bold/' forged/proof.txt""")
        self.agree(1, "forged")
        self.assertRegex(self.text("line"), r"^Line [0-9]+:  1,3 keep \+1,3 \+5,7 # <b>bold$")

    def test_an_audits_folder(self):
        self.agree(0, "erratum")
        self.assertIn("files that the browser shows", self.text("files"))
        self.assertIn("no matrix that matches 145|236|78: 24|17 is canonical", self.text("statement"))

    def test_every_claim_true_and_forged(self):
        matrix = "echo '1256|34: 35=7|13={}' | belitskii reduce - --cert - "
        for k, (command, forgery) in enumerate([
                ("belitskii certify '123678|45: 46|24=a|14=b where a+1=0' --cert -", "/^claim/s/a+1/a+2/"),
                ("belitskii count 8 --cert -", "/^total/s/+1$/+2/"),
                ("belitskii count 5 --poset '1<3,2<3,3<4' --cert -", "/^total/s/+1$/+2/"),
                (matrix.format("-4294967297/3"), "0,/4294967297/s//1/"),
                (matrix.format("9" * 400), "0,/99 /s//98 /"),
                (matrix.format("x"), "0,/^0 1 x/s//0 2 x/"),
                (matrix.format("sqrt(2)+E(3)"), "0,/^0 1 /s//0 2 /"),
                (matrix.format("z") + "--field 'GF(2^8)'", "s/^field .*/field 2 z z^8+1/"),
                (matrix.format("5") + "--field 18446744073709551557", "s/^field .*/field 3825123056546413051/"),
                ("printf '[[0,1],[0,0]]\\n[[0,0],[0,0]]' | belitskii similar - --cert - || true", "s/dissimilar/similar/")]):
            with self.subTest(command):
                self.shell(f"({command}) > true{k}.cert; sed '{forgery}' true{k}.cert > false{k}.cert")
                self.agree(0, f"true{k}.cert", by=self.choose_files)
                self.agree(1, f"false{k}.cert")

    def test_no_file_of_a_folder_is_passed_over_for_its_name(self):
        for k, name in enumerate(["12|34: 13", "~bad", "\ud7ff"]):
            self.shell(f"mkdir odd{k}; cp erratum/*.cert odd{k}; echo junk > 'odd{k}/{name}.cert'")
            self.assertEqual(self.verdict(f"odd{k}"), 2)
        self.assertEqual(self.verdict("odd0", by=self.browser.drop), 2)

    def test_shards_must_cover(self):
        self.shell("for i in 1 2 3; do belitskii classify 6 --space dual --shard $i/3 --out shards/$i --quiet; done")
        self.agree(0, "shards")
        self.shell("rm -r shards/2")
        self.agree(1, "shards")

    def test_names_stay_text_and_must_differ(self):
        self.shell("""mkdir a; belitskii certify '12: -' --cert 'a/<i>é.cert'; cp a/* .; : > empty""")
        self.assertEqual(self.verdict("<i>é.cert"), 0)
        self.assertIn("Verified <i>é.cert:", self.text("statement"))
        self.assertEqual(self.verdict("<i>é.cert", "a/<i>é.cert", by=self.choose_files), 2)
        self.assertEqual(self.text("statement"), "")
        self.agree(2, "empty")

    def test_it_answers_while_it_checks_and_can_be_stopped(self):
        self.shell("belitskii classify 11 --out large --quiet")
        self.give("large")
        self.browser.wait_for("document.getElementById('progress').value > 0 && document.body.dataset.state === 'running'")
        self.browser.evaluate("document.getElementById('stop').click()")
        self.assertEqual((self.text("verdict"), self.text("message")), (VERDICTS[3], "stopped"))

    def test_it_asks_for_nothing_and_may_not(self):
        self.agree(0, "erratum")
        asked = {event["params"]["request"]["url"].partition(":")[0] for event in self.browser.events
                 if event.get("method") == "Network.requestWillBeSent"}
        self.assertEqual(asked - {"blob"}, {"file"})
        self.assertEqual(self.browser.evaluate("fetch('data:,x').then(() => 'allowed', () => 'blocked')"), "blocked")
