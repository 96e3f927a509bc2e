"""An agency's policy, laid over the invented `stack` pack."""

import json

import pytest
import yaml
from judgement.stack import RULES, finding, run, write
from vaporgate.engine import InputError, check
from vaporgate.reports import render

OWN_RULE = {"id": "witnessed", "kind": "validity", "title": "We witnessed it", "require": "witnessed", "remedy": "Ask."}


def under(folder, policy, *runs, office=None, **more):
    path = folder / "agency.yaml"
    path.write_text(yaml.safe_dump({"name": "An air district", "procedures": {"stack": policy}, **(office or {})}))
    return check(write(folder, *runs, **more), rules=RULES, agency=path)


def test_a_default_limit_holds_only_where_the_record_gives_none(tmp_path):
    policy = {"limits": {"factor": {"at_most": "0.5 lb/kgal", "source": "Rule 1"}}}
    failing = under(tmp_path, policy, limit=None)
    assert (failing.verdict, finding(failing, "limit-factor-at-most").origin) == ("failed", "agency")
    assert under(tmp_path, policy, limit="2 lb/kgal").verdict == "accepted"
    assert json.loads(render(failing, "json"))["agency"] == {
        "name": "An air district",
        "changes": ["Unless the record gives a limit, the factor must be at most 0.5 lb/kgal."],
    }


def test_a_cross_check_can_be_switched_off_and_the_report_says_so(tmp_path):
    assert under(tmp_path, {}, pumped="900 gal").verdict == "incomplete"
    reviewed = under(tmp_path, {"switch_off": {"delivery-pumped": "Our pumps are not metered."}}, pumped="900 gal")
    assert reviewed.verdict == "accepted"
    assert "is switched off: Our pumps are not metered." in reviewed.agency.changes[0]
    everywhere = {"switch_off": {"non-detects": "", "of-another-procedure": ""}}
    assert under(tmp_path, {}, run(hc="<25 %"), office=everywhere).verdict == "failed"


def test_a_cross_check_can_be_retuned_and_its_sentence_follows(tmp_path):
    reviewed = under(tmp_path, {"retune": {"credible-factor": {"0.001 lb/kgal": "1.5 lb/kgal"}}})
    assert finding(reviewed, "credible-factor").rationale.startswith("The factor is under 1.5 lb/kgal")
    assert check(write(tmp_path), rules=RULES).verdict == "accepted"


def test_the_share_at_which_a_doubt_matters_never_lets_one_turn_the_verdict(tmp_path):
    policy = {"doubts_matter_above": "100 %"}
    assert under(tmp_path, policy, run(metered="19 ft3")).verdict == "accepted"
    assert under(tmp_path, policy, run(metered="21 ft3")).verdict == "incomplete"


def test_a_rule_of_its_own_may_bring_a_field(tmp_path):
    policy = {"fields": {"witnessed": {"type": "yes_no", "label": "we witnessed it"}}, "rules": [OWN_RULE]}
    assert under(tmp_path, policy).verdict == "incomplete"
    reviewed = under(tmp_path, policy, witnessed="no")
    assert (reviewed.verdict, finding(reviewed, "witnessed").origin) == ("invalid", "agency")


@pytest.mark.parametrize(
    ("policy", "cause"),
    [
        ({"switch_off": {"duration": ""}}, "is a rule of the procedure, which a policy cannot weaken"),
        ({"retune": {"duration": {"60 min": "30 min"}}}, "is a rule of the procedure"),
        ({"retune": {"no-gap": {"5 min": "6 min"}}}, "has no figure 5 min"),
        ({"switch_off": {"no-gaps": ""}}, "Did you mean 'no-gap'"),
        ({"fields": {"runs": {"fields": {"hc": {"signed": "yes"}}}}}, "already has 'hc'"),
        ({"define": {"total": "0 lb"}}, "already has 'total'"),
        ({"rules": [OWN_RULE | {"id": "duration", "require": "true"}]}, "is also used"),
        ({"rules": [OWN_RULE | {"for_each": "run in runs", "require": "false", "voids": "run"}]}, "cannot void a row"),
        ({"limits": {"factor": {"at_least": "0 lb/kgal"}}}, "would not stop a poor factor"),
        ({"editions": ["1999"]}, "No edition '1999'"),
    ],
)
def test_a_policy_cannot_weaken_the_procedure_or_go_unnoticed(tmp_path, policy, cause):
    with pytest.raises(InputError, match=cause):
        under(tmp_path, policy)


def test_a_misspelt_procedure_and_an_absent_template_are_refused(tmp_path):
    with pytest.raises(InputError, match=r"no procedure 'stak'\. Did you mean 'stack'"):
        under(tmp_path, {}, office={"procedures": {"stak": {}}})
    with pytest.raises(InputError, match=r"no Word file 'head\.docx'"):
        under(tmp_path, {}, office={"templates": {"letter": "head.docx"}})
