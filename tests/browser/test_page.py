"""belitskii-check.html, with true and forged files. It must say what belitskii-check-coq says."""
import os
import random
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from chromium import Chromium

SOURCE = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ["BUILD"])
BY_STATUS = ["verified", "rejected", "unusable", "undecided"]
APPLE_DOUBLE = r"printf '\0\5\26\7\0\2\0\0Mac OS X        \0\2'"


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

    def setUp(self):
        self.click("forget")

    def click(self, name):
        self.browser.evaluate(f"document.getElementById('{name}').click()")

    def lines(self, selector):
        """What is shown there, once all is unfolded."""
        self.browser.wait_for("""[...document.querySelectorAll(':is(#result, #statement) details')].every(
                                     (fold) => (fold.open = true) && fold.children.length > 1)""")
        return self.browser.evaluate(
            f"[...document.querySelectorAll('{selector}')].flatMap((part) => part.textContent.split('\\n'))")

    def names(self, where):
        return [line.split('"')[1] for line in self.lines(f"#{where} .file")]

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

    def state(self):
        self.browser.wait_for("!['idle', 'running'].includes(document.body.dataset.state)")
        state = self.browser.evaluate("document.body.dataset.state")
        self.assertEqual(self.text("verdict") == "VERIFIED", state == "verified")
        self.assertEqual(self.text("verdict").startswith("NOT VERIFIED"), state == "rejected")
        return state

    def verdict(self, *names, by=None):
        self.give(*names, by=by)
        return self.state()

    def all_files(self, folder):
        return self.verdict(*sorted((self.folder / folder).iterdir()), by=self.choose_files)

    def agree(self, status, *names, by=None):
        native = self.shell("belitskii-check-coq " + " ".join(names), check=False)
        self.assertEqual((self.verdict(*names, by=by), native.returncode), (BY_STATUS[status], status), self.text("message"))
        printed = native.stdout.replace("checker belitskii-check-coq ", "checker belitskii-check.html ")
        self.assertEqual(self.lines("#statement .text"), [line.lstrip() for line in printed.splitlines()[:-1]])
        self.assertEqual(self.text("message"), native.stderr.removeprefix("belitskii-check-coq: ").rstrip())

    def test_a_table_and_its_proof(self):
        self.shell("belitskii classify 9 --out . --quiet")
        self.agree(0, "proof.txt", "table.txt")
        self.assertIn("receipt 48c9c8fb0919067a9f5c33cba8a0b95750eb5dc2cde9b6cb3fa38bae9ea91183 3191", self.text("statement"))
        self.shell("sed -i 700d table.txt")
        self.agree(1, "proof.txt", "table.txt")

    def test_a_forged_line_is_shown(self):
        self.shell("""mkdir forged; cp "$SOURCE"/certs/n7/*.txt forged
                      sed -i '0,/^1,3 keep .*/s//1,3 keep +1,3 +5,7 # <b>bold/' forged/proof.txt""")
        self.agree(1, "forged")
        self.assertRegex(self.text("line"), r"^Line [0-9]+:  1,3 keep \+1,3 \+5,7 # <b>bold$")

    def test_an_audits_folder(self):
        self.agree(0, "erratum")
        self.assertEqual(self.text("count"), "6 files verified, 3 skipped.")
        self.assertIn("145|236|78: 24|17", self.text("statement"))
        self.assertEqual(self.all_files("erratum"), "verified")
        self.assertEqual(self.text("count"), "6 files verified, 3 skipped.")
        self.assertEqual(self.names("verified")[:3], ["corrected-proof.txt", "corrected.txt", "finding-1-canonical.cert"])
        self.assertEqual(self.names("skipped"), ["report.json", "report.txt", "belitskii-check.html"])

    def test_an_edited_corrected_table_is_rejected(self):
        self.shell("printf '123: -\\n1234: -\\n' | belitskii audit - --out audit || true")
        self.assertEqual(self.all_files("audit"), "verified")
        self.assertEqual(self.text("count"), "5 files verified, 2 skipped.")
        for k, edit in enumerate(["$d", "1i no row", "1i 12345: -"]):
            self.shell(f"cp -r audit edited{k}; sed -i '{edit}' edited{k}/corrected-n4.txt")
            self.agree(1, f"edited{k}")
            self.assertEqual(self.all_files(f"edited{k}"), "rejected")
            self.assertEqual((self.text("count"), self.names("verified")), ("", []))

    def test_a_corrected_table_without_its_proof_is_named_as_skipped(self):
        self.shell("cp -r erratum unproved; rm unproved/corrected-proof.txt")
        for verdict in self.verdict, self.all_files:
            self.assertEqual(verdict("unproved"), "verified")
            self.assertEqual(self.text("count"), "4 files verified, 4 skipped.")
            self.assertRegex(self.lines("#skipped .file")[0], 'corrected.txt".* no proof was checked')

    def test_a_table_and_its_proof_wait_for_each_other(self):
        table, proof, other = (SOURCE / "certs" / name for name in ("n6/table.txt", "n6/proof.txt", "n5/proof.txt"))
        self.shell("cp $SOURCE/certs/n6/table.txt mine.txt; sed '/=a/d' mine.txt > short.txt; echo '[[0,1],[0,0]]' > m.txt")
        for drops, last in [([table, proof], "verified"), ([proof, table], "verified"), (["mine.txt", proof], "verified"),
                            ([table, "m.txt", proof], "verified"), ([table, other, proof], "verified"),
                            ([proof, "short.txt"], "rejected"), (["mine.txt", "short.txt", proof], "unusable")]:
            with self.subTest(drops):
                self.assertEqual([self.verdict(name) for name in drops], ["waiting"] * (len(drops) - 1) + [last])
        self.assertEqual(self.verdict(table, "erratum/finding-3-canonical.cert"), "waiting")
        self.assertIn('"table.txt" is a table', self.text("message"))
        self.click("forget")
        self.assertEqual(self.verdict(proof, "erratum/finding-3-canonical.cert"), "waiting")
        self.assertEqual(self.verdict(table), "verified")
        self.assertEqual(self.text("count"), "3 files verified, 0 skipped.")

    def test_a_file_that_is_no_certificate_is_named_with_its_cause(self):
        self.shell(f"""mkdir strange; cd strange; cp ../erratum/finding-3-canonical.cert ../true.cert
                       python3 -m zipfile -c a.zip ../true.cert; tar cf a.tar -C .. true.cert; gzip < ../true.cert > a.gz
                       echo '[[0,1],[0,0]]' > lists.txt; printf '0 1\\n0 0\\n' > grid.txt; echo words > words.txt; : > empty
                       iconv -t UTF-16 ../true.cert > wide.txt; {APPLE_DOUBLE} > ._true.cert""")
        causes = {"a.zip": "archive", "a.tar": "archive", "a.gz": "archive", "lists.txt": "matrix", "grid.txt": "matrix",
                  "words.txt": "neither", "empty": "is empty", "wide.txt": "UTF-16", "._true.cert": "macOS"}
        for name, cause in causes.items():
            self.assertEqual(self.verdict(f"strange/{name}"), "unusable")
            self.assertRegex(self.text("message"), f'^"{name}" .*{cause}')
        self.assertEqual(self.verdict("strange"), "unusable")
        self.assertEqual(len(self.names("skipped")), len(causes))
        self.shell("cp true.cert strange")
        for verdict in self.verdict, self.all_files:
            self.assertEqual(verdict("strange"), "verified")
            self.assertEqual(self.text("count"), "1 file verified, 9 skipped.")
        self.shell("cp strange/a.gz strange/damaged.cert")
        self.assertEqual((self.verdict("strange"), self.all_files("strange")), ("unusable", "unusable"))

    def test_a_certificate_is_not_lost_for_its_name_or_its_comments(self):
        self.shell("""mkdir hidden; cd hidden; cp ../erratum/finding-3-canonical.cert true.cert; cp true.cert other.txt
                      (yes '# words' | head -n 10000; sed '$d' true.cert) > ._false.cert""")
        self.agree(1, "hidden")
        self.assertEqual(self.all_files("hidden"), "rejected")
        self.shell("rm hidden/._false.cert")
        self.agree(0, "hidden")
        self.assertIn('"hidden/other.txt" is a certificate', self.text("skipped"))

    def test_long_lists_are_folded(self):
        self.shell("mkdir many; cp $SOURCE/certs/n6/forms/* many")
        self.assertEqual(self.verdict("many"), "verified")
        self.assertEqual(self.text("count"), "19 files verified, 0 skipped.")
        self.assertEqual([self.text(part).count(".cert") for part in ("verified", "statement")], [6, 6])
        self.assertEqual(len(self.names("verified")), 19)
        self.agree(0, "many")

    def test_large_matrices(self):
        """Four layers give a form with many arcs, whose invariants have long sums."""
        draw = random.Random(1).random
        rows = [[int(7 * draw()) if j // 30 == i // 30 + 1 and draw() < 0.1 else 0 for j in range(120)] for i in range(120)]
        (self.folder / "large.txt").write_text(str(rows))
        self.shell("belitskii reduce large.txt --field 7 --cert large.cert")
        self.assertEqual(self.verdict("large.cert"), "verified", self.text("message"))
        self.assertEqual(self.text("statement").count("a matrix of 120 rows"), 2)
        self.assertEqual(len(self.lines("#statement pre")), 240)

    def test_a_phone_breaks_a_polynomial_only_between_terms(self):
        self.browser.call("Emulation.setDeviceMetricsOverride", width=320, height=600, deviceScaleFactor=1, mobile=False)
        self.addCleanup(self.browser.call, "Emulation.clearDeviceMetricsOverride")
        self.assertEqual(self.verdict(SOURCE / "certs/counts/n8.cert", by=self.choose_files), "verified")
        line_starts = self.browser.evaluate("""{
            const texts = document.createTreeWalker(document.querySelector('#statement .formula'), NodeFilter.SHOW_TEXT);
            const range = new Range(), starts = new Map();
            while (texts.nextNode()) {
              for (let k = 0; k < texts.currentNode.length; k++) {
                range.setStart(texts.currentNode, k);
                range.setEnd(texts.currentNode, k + 1);
                const top = range.getBoundingClientRect().top;
                if (!starts.has(top)) starts.set(top, range.toString());
              }
            }
            [...starts.values()];
        }""")
        self.assertEqual(set(line_starts[1:]), {"+"})
        self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 320)

    def test_the_sample_is_checked_like_any_file(self):
        self.assertEqual(self.text("sample"), (SOURCE / "certs/n6/forms/1256-34_35-13.cert").read_text())
        self.click("try-sample")
        self.assertEqual(self.state(), "verified")
        self.assertIn("1256|34: 35|13=a", self.text("statement"))
        self.browser.evaluate("sample.value = sample.value.replace('-2,4', '+2,4')")
        self.click("try-sample")
        self.assertEqual(self.state(), "rejected")

    def test_each_state_has_its_own_look(self):
        self.shell("sed '/^claim/s/a+1/a^5000/' erratum/finding-1-canonical.cert > limit.cert")
        self.agree(3, "limit.cert")
        looks = {self.browser.evaluate(f"""document.body.dataset.state = '{state}';
                                           getComputedStyle(document.getElementById('result')).backgroundColor""")
                 for state in BY_STATUS + ["stopped", "waiting"]}
        self.assertEqual(len(looks), 6)

    def test_every_claim_true_and_forged(self):
        matrix = "echo '1256|34: 35=7|13={}' | belitskii reduce - --cert - "
        for k, (command, forgery) in enumerate([
                ("belitskii certify '123678|45: 46|24=a|14=b where a+1=0' --cert -", "/^claim/s/a+1/a+2/"),
                ("belitskii count 8 --cert -", "/^total/s/+1$/+2/"),
                ("belitskii count 8 --method walk --cert -", "/^total/s/+1$/+2/"),
                ("belitskii count --type F4 --by-dimension --cert -", "/^dimension 0/s/+1$/+2/"),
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
            self.assertEqual(self.verdict(f"odd{k}"), "unusable")
        self.assertEqual(self.verdict("odd0", by=self.browser.drop), "unusable")

    def test_shards_must_cover(self):
        self.shell("for i in 1 2 3; do belitskii classify 6 --space dual --shard $i/3 --out shards/$i --quiet; done")
        self.agree(0, "shards")
        self.shell("rm -r shards/2")
        self.assertEqual(self.verdict("shards"), "unusable")
        self.assertIn("shard 2 is missing. Choose all the shards", self.text("message"))
        self.shell("sed -i 3d shards/3/table.txt")
        self.agree(1, "shards")

    def test_names_stay_text_and_must_differ(self):
        self.shell("""mkdir a; belitskii certify '12: -' --cert 'a/<i>é.cert'; cp a/* .""")
        self.assertEqual(self.verdict("<i>é.cert"), "verified")
        self.assertIn("<i>", self.text("statement"))
        self.assertEqual(self.names("verified"), ["<i>é.cert"])
        self.assertEqual(self.verdict("<i>é.cert", "a/<i>é.cert", by=self.choose_files), "unusable")
        self.assertEqual(self.text("statement"), "")

    def test_it_answers_while_it_checks_and_can_be_stopped(self):
        self.shell("belitskii classify 11 --out large --quiet")
        self.give("large")
        self.browser.wait_for("document.getElementById('progress').value > 0 && document.body.dataset.state === 'running'")
        self.click("stop")
        self.assertEqual(self.state(), "stopped")

    def test_it_asks_for_nothing_and_may_not(self):
        self.agree(0, "erratum")
        asked = {event["params"]["request"]["url"].partition(":")[0] for event in self.browser.events
                 if event.get("method") == "Network.requestWillBeSent"}
        self.assertEqual(asked - {"blob"}, {"file"})
        self.assertEqual(self.browser.evaluate("fetch('data:,x').then(() => 'allowed', () => 'blocked')"), "blocked")
