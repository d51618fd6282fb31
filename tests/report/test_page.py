"""The report in real Chromium."""

import json
import os
import unittest
from pathlib import Path

from browser import Browser
from harness import E7755, Case, sha256
from staged import HOSTILE, Staged

browser = None


def setUpModule():
    global browser
    browser = Browser()
    unittest.addModuleCleanup(browser.close)


class Viewing(Case):
    def show(self, *words, **view):
        self.tracetree("report", "--db", "c.db", "-o", "r.html", *words)
        browser.open(self.folder / "r.html", **view)

    def tearDown(self):
        self.assertEqual(browser.faults(), [])

    def opened(self, title):
        self.until(lambda: browser.texts("dialog[open] h2") == [title])

    def open_row(self, position, title):
        browser.value(f"location.hash = 'row-{position}'")
        self.opened(title)

    def listed(self):
        return [int(row[0]) for row in browser.rows("#list")]

    def search_for(self, text):
        browser.value("document.activeElement.blur()")
        browser.press("/")
        browser.call("Input.insertText", text=text)
        return self.listed()


class Page(Viewing, Staged):
    def test_the_tables_count_what_the_store_holds(self):
        self.show()
        self.assertEqual(
            browser.texts("#partitions thead th"),
            ["Partition", "Problems", "Accepted", "Rejected", "No candidate"]
            + ["Partition", "Austin laws", "Infinite model, finite side open"]
            + ["Infinite models", "Finite models", "Trivial laws"],
        )
        partitions = browser.rows("#partitions")
        self.assertEqual(partitions[0], ["known", "4", "2", "1", "1"])
        self.assertEqual(partitions[4:6], [["known", "1", "0", "0", "0", "1"], ["open", "0", "1", "1", "0", "0"]])
        self.assertEqual(
            browser.rows("#methods")[:2],
            [["conditional", "4", "2", "–", "2", "0"], ["trace", "3", "1", "2", "–", "0"]],
        )
        self.assertEqual(browser.rows("#costs")[-1][:5], ["All accepted", "5", "2.20 s", "2.00 s", "4.00 s"])
        self.assertEqual(
            [row[2:] for row in browser.rows("#solvers")],
            [["7", "3", "0", "0", "0", "4", "1"], ["7", "4", "1", "0", "0", "2", "3"]],
        )

    def test_another_setting_can_be_shown(self):
        self.show("--setting", "1")
        self.assertEqual(browser.rows("#partitions")[3], ["All", "7", "3", "4"])

    def test_unjudged_answers_count_only_on_request(self):
        self.sql("UPDATE outcomes SET status = 'found', receipt = NULL WHERE status = 'rejected'")
        self.show()
        self.assertEqual(browser.rows("#costs")[-1][:2], ["All accepted", "5"])
        browser.click("#count-unjudged")
        self.assertEqual(browser.rows("#costs")[-1][:2], ["All decided", "6"])
        self.assertEqual(browser.rows("#partitions")[-1][1], "1")  # still one Austin law
        self.open_row(5, "rejected")
        self.assertIn("does not count yet", browser.texts("#detail-body")[0])

    def test_settings_that_disagree_are_pointed_out(self):
        self.sql("UPDATE attempts SET verdict = 'true' WHERE setting = 1 AND problem = 1")
        self.show()
        self.assertEqual(browser.texts(".notice.bad"), ["Problems on whose verdict the settings disagree: 2"])

    def test_a_baseline_is_compared_and_a_count_leads_to_its_problems(self):
        self.show(*self.baseline("id,<i>a,b\naustin,1,0\nhard,1,1\nopen,0,0\nelsewhere,1,1\n"))
        self.assertEqual(
            browser.rows("#baseline"),
            [["<i>a", "2", "1", "1", "1"], ["b", "1", "0", "1", "2"], ["Any column", "2", "1", "1", "1"]],
        )
        browser.click("#baseline .total td:last-child button")
        self.assertEqual(self.listed(), [2])
        browser.click("#selection")
        self.assertEqual(len(self.listed()), 7)

    def test_the_list_searches_filters_and_sorts(self):
        self.show()
        self.assertEqual(self.search_for("x◇y=Y◇x"), [3])
        self.assertEqual(self.search_for("e7"), [4])
        self.assertEqual(self.search_for("equation7755"), [1, 7])
        self.assertEqual(self.search_for("no such thing"), [])
        self.search_for(" ")
        browser.click("#list th:nth-child(3) button")
        self.assertEqual(self.listed(), [4, 3, 5, 6, 1, 7, 2])
        browser.click("#list th:nth-child(3) button")
        self.assertEqual(self.listed()[0], 2)
        browser.value("byId('filter-finding').focus()")
        browser.press("ArrowDown")
        self.assertEqual(self.listed(), [1])

    def test_a_law_opens_to_its_trees_certificate_and_receipt(self):
        self.show()
        browser.click("#list tbody td")
        self.opened("austin")
        self.assertEqual(browser.texts(".rule .formula"), self.json("show", "austin", "--db", "c.db")["definition"]["cases"])
        self.assertEqual(
            browser.texts(".atom"),
            ["yyag0k1=x", "ifbxxy=a", "andcd=bby a rule", "andc<d", "andc≤db"],
        )
        lean, receipt = self.sql(
            "SELECT lean, body FROM results JOIN certificates ON sha256 = results.certificate_sha256 "
            "JOIN receipts ON id = receipt WHERE position = 1"
        )[0]
        self.assertEqual(browser.texts("#certificate"), [lean])
        self.assertIn(json.loads(receipt)["problem_sha256"], browser.texts("#receipt dd"))
        browser.call("Page.setDownloadBehavior", behavior="allow", downloadPath=str(self.folder))
        browser.click("#certificate + button")
        saved = self.folder / "1.lean"
        self.until(lambda: saved.exists() and saved.read_text() == lean)

    def test_the_keyboard_is_enough(self):
        self.show()
        browser.press("/", "Enter", "ArrowDown", "Enter")
        self.opened("open")
        browser.press("ArrowLeft")
        self.opened("austin")
        browser.press("Escape")
        self.until(lambda: browser.value("document.activeElement.hash") == "#row-1")
        self.assertEqual(browser.value("location.hash"), "#problems")

    def test_hostile_text_stays_text_and_nothing_is_loaded(self):
        self.sql(f"UPDATE campaign SET set_name = CAST(x'{HOSTILE.encode().hex()}' AS TEXT)")
        self.show(fragment="#row-3")
        self.opened(HOSTILE)
        self.assertEqual(browser.texts("h1"), [HOSTILE])
        self.assertEqual(browser.rows("#partitions")[2][0], HOSTILE)
        self.assertEqual(browser.texts("#detail pre")[0], f"0  1\n1  0\n{HOSTILE}")
        self.assertIn(HOSTILE, browser.texts("#receipt dd"))
        self.assertEqual(browser.value("[document.images.length, 'pwned' in window]"), [0, False])
        self.assertEqual(len(browser.seen("Network.requestWillBeSent")), 1)

    def test_it_fits_narrow_and_wide_windows_in_light_and_dark(self):
        backgrounds = set()
        for width, scheme in (360, "dark"), (1280, "light"):
            self.show(width=width, scheme=scheme)
            backgrounds.add(browser.value("getComputedStyle(document.body).backgroundColor"))
            for name, node in ("page", "document.documentElement"), ("law", "byId('detail-body')"):
                if name == "law":
                    self.open_row(1, "austin")
                self.assertTrue(browser.value(f"{node}.scrollWidth <= {node}.clientWidth"), name)
                if folder := os.environ.get("TRACETREE_SCREENSHOTS"):
                    browser.screenshot(Path(folder) / f"{name}-{scheme}.png", captureBeyondViewport=name == "page")
        self.assertEqual(len(backgrounds), 2)


class RealSearch(Viewing):
    def test_the_solvers_rules_are_drawn(self):
        self.problems("E7755")
        self.search()
        self.show(fragment="#row-1")
        self.opened("E7755")
        self.assertEqual(browser.texts(".rule .formula"), ["y · ⟨y,a⟩ = x   if ⟨z,⟨x,x⟩⟩ · y ≈ a, for some z"])
        self.assertEqual(browser.texts(".drawing > .word"), ["for some z"])
        self.assertIn("where its sides are g0 and g1", browser.texts("#model")[0])

    def test_the_results_come_first_and_a_proof_is_shown_with_both_numbers(self):
        self.problems({"law": "x = x * y", "target": "x = x * (x * x)"})
        self.tracetree("run", "problems.jsonl", "--db", "c.db", "--judge", "none")
        self.show()
        self.assertLess(browser.value("byId('list').getBoundingClientRect().top"), 900)
        self.open_row(1, "E4 ⟹ E8")
        self.assertEqual(browser.texts("#proof"), self.column("SELECT proof FROM results"))

    def test_a_finite_side_that_lean_accepted_is_told_from_a_recorded_one(self):
        self.problems(*[{"id": law, "law": law, "finite_models": "trivial"} for law in ("E7755", "E4952")])
        coordinator = self.coordinator("--both-sides", "--rungs", "none")
        slot = self.slot(coordinator, judges=True)
        while job := slot.take():
            if "judge" in job:
                finite = "finite\n" if job.get("finite") else ""
                slot.receipt(job, problem_sha256=sha256(f"{job['law']}\n{job['target']}\n{finite}"))
            elif not job.get("finite"):
                slot.found(job, infinite=True)
            elif job["law"] == E7755:
                slot.found(job, verdict="true")
            else:
                slot.attempt(job, "no_candidate")
        self.finish(coordinator)
        self.show()
        self.assertEqual(
            [row[3:5] for row in browser.rows("#list")],
            [["Austin law, proved", "Proved in Lean"], ["Austin law, by the dataset", "Dataset: trivial"]],
        )
        self.assertEqual(
            browser.texts(".tile")[:4],
            ["2Problems", "2Accepted by Lean", "1Austin laws, wholly in Lean", "1Austin laws, by the dataset"],
        )
        self.open_row(1, "E7755")
        browser.click("#detail-body dd a")
        self.opened("E7755, for finite magmas")

    def test_a_campaign_that_has_not_begun_has_a_page(self):
        self.problems("E7755")
        self.coordinator()
        self.show(fragment="#row-1")
        self.opened("E7755")
        self.assertEqual(browser.rows("#partitions"), [["All", "1", "0", "1"]])

    def test_thousands_of_rows_make_few_elements_and_each_has_its_own_certificate(self):
        self.problems(*[{"id": f"n{i}", "law": ("E7755", "E4952", "E4957")[i % 3]} for i in range(1, 1501)])
        self.search()
        self.show()
        self.assertLess(browser.value("document.querySelectorAll('*').length"), 3000)
        total = self.column("SELECT sum(certificate_bytes) FROM results")[0]
        self.assertLess((self.folder / "r.html").stat().st_size, total / 4)
        second_block = int(browser.value("blocks[1].dataset.first"))
        for position in second_block - 1, second_block, 1500:
            self.open_row(position, f"n{position}")
            join = "results JOIN certificates ON sha256 = certificate_sha256"
            lean = self.column(f"SELECT lean FROM {join} WHERE position = {position}")
            self.assertEqual(browser.texts("#certificate"), lean)
        browser.press("Escape")
        self.until(lambda: browser.texts("#count") == ["1,401–1,500 of 1,500 problems"])
        browser.click("#previous-page")
        self.assertEqual(self.listed()[0], 1301)


if __name__ == "__main__":
    unittest.main()
