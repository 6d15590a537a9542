//! What CI systems and shells read: annotations, SARIF and completion scripts.

use expect_test::expect;
use serde_json::json;

use crate::support::{Folder, pip_lsp};

const BROKEN: &str = r#"Game "G" requires 2 players.
Number n = 1.
Number n = 2.
Action main {
  message "🂡 {n}" + 1.
  message "100%"
}
"#;

#[test]
#[cfg(unix)]
fn github_annotations_escape_names_and_messages() {
    let checked =
        Folder::with(&[("a,b:%\n::error::c.pip", BROKEN)]).run(&["check", "--format", "github"]);
    assert_eq!(checked.status, 1);
    expect![[r#"
        ::error file=a%2Cb%3A%25%0A%3A%3Aerror%3A%3Ac.pip,line=3,endLine=3,col=8,endColumn=9,title=duplicate-name::a,b:%25%0A::error::c.pip:3:8: there is already a variable called `n`; give one of them another name
        ::error file=a%2Cb%3A%25%0A%3A%3Aerror%3A%3Ac.pip,line=5,endLine=5,col=21,endColumn=22,title=type-mismatch::a,b:%25%0A::error::c.pip:5:21: `+` can join a String only to another, but `1` is a Number; to put a value in a text, write its name in braces: "Score: {n}"
        ::error file=a%2Cb%3A%25%0A%3A%3Aerror%3A%3Ac.pip,line=6,endLine=6,col=11,endColumn=17,title=missing-period::a,b:%25%0A::error::c.pip:6:11: a period is missing after `"100%25"`; end the statement with `.`
    "#]].assert_eq(&checked.stdout);
}

#[test]
fn sarif_has_rules_places_and_fixes() {
    let folder = Folder::with(&[("my games/[1] é%.pip", BROKEN)]);
    let checked = folder.run(&["check", "--format", "sarif", ".", "missing.pip"]);
    let log = &checked.events()[0];
    let run = &log["runs"][0];
    assert_eq!((checked.status, &log["version"]), (2, &json!("2.1.0")));
    assert_eq!(run["invocations"][0]["executionSuccessful"], false);
    let rules = run["tool"]["driver"]["rules"].as_array().unwrap();
    assert!(rules.iter().all(|it| it["shortDescription"]["text"].as_str().unwrap().ends_with('.')));
    let results = run["results"].as_array().unwrap();
    for result in results {
        assert_eq!(rules[result["ruleIndex"].as_u64().unwrap() as usize]["id"], result["ruleId"]);
    }
    let lines: Vec<String> = results.iter().map(|result| format!("{result}\n")).collect();
    expect![[r#"
        {"ruleId":"duplicate-name","ruleIndex":15,"level":"error","message":{"text":"there is already a variable called `n`; give one of them another name"},"locations":[{"physicalLocation":{"artifactLocation":{"uri":"my%20games/%5B1%5D%20%C3%A9%25.pip"},"region":{"startLine":3,"startColumn":8,"endLine":3,"endColumn":9}}}],"relatedLocations":[{"id":0,"physicalLocation":{"artifactLocation":{"uri":"my%20games/%5B1%5D%20%C3%A9%25.pip"},"region":{"startLine":2,"startColumn":8,"endLine":2,"endColumn":9}},"message":{"text":"the first `n` is here"}}]}
        {"ruleId":"type-mismatch","ruleIndex":23,"level":"error","message":{"text":"`+` can join a String only to another, but `1` is a Number; to put a value in a text, write its name in braces: \"Score: {{n}}\""},"locations":[{"physicalLocation":{"artifactLocation":{"uri":"my%20games/%5B1%5D%20%C3%A9%25.pip"},"region":{"startLine":5,"startColumn":21,"endLine":5,"endColumn":22}}}]}
        {"ruleId":"missing-period","ruleIndex":3,"level":"error","message":{"text":"a period is missing after `\"100%\"`; end the statement with `.`"},"locations":[{"physicalLocation":{"artifactLocation":{"uri":"my%20games/%5B1%5D%20%C3%A9%25.pip"},"region":{"startLine":6,"startColumn":11,"endLine":6,"endColumn":17}}}],"fixes":[{"description":{"text":"Add the period"},"artifactChanges":[{"artifactLocation":{"uri":"my%20games/%5B1%5D%20%C3%A9%25.pip"},"replacements":[{"deletedRegion":{"startLine":6,"startColumn":17,"endLine":6,"endColumn":17},"insertedContent":{"text":"."}}]}]}]}
    "#]].assert_eq(&lines.concat());

    let clean = pip_lsp(&["check", "--format", "sarif", "examples/war.pip"]);
    assert_eq!((clean.status, &clean.events()[0]["runs"][0]["results"]), (0, &json!([])));
}

#[test]
#[cfg(unix)]
fn no_text_or_name_starts_a_ci_command_or_an_escape_code() {
    const HOSTILE: &str = "::error::a ##[error]b ##vso[c] \u{9b}2J \x1b[2J";
    let game = format!(
        "Game \"{HOSTILE}\" requires 1 players.\nArea a labeled \"{HOSTILE}\".\nAction main {{\n  \
         message \"{HOSTILE}\\n  {HOSTILE}\".\n  ask players->first {{ \"{HOSTILE}\" {{ }} }}\n  \
         deal 1 from a to a. # {HOSTILE}\n  message \"{HOSTILE}\".\n}}\n"
    );
    let (playable, broken) = (format!("{HOSTILE}\n{HOSTILE}.pip"), format!("{HOSTILE}2.pip"));
    let folder = Folder::with(&[(&playable, &game), (&broken, &game.replace("deal", "daal"))]);
    let run = ["run", &playable, "--names", HOSTILE, "--answers", "1"];
    for arguments in [
        &["check"][..],
        &["check", "--format", "concise"],
        &["check", "--format", "json"],
        &["check", "--format", "sarif"],
        &["fmt", "--check"],
        &["playtest", &playable, "--games", "3"],
        &["playtest", &playable, "--games", "3", "--format", "json"],
        &run,
        &[&run[..], &["--json"]].concat(),
        &["run", &broken],
        &["explain", HOSTILE],
        &["new", HOSTILE],
        &[HOSTILE],
    ] {
        let outcome = folder.run(arguments);
        let output = outcome.stdout + &outcome.stderr;
        assert!(output.contains("error") && !output.contains("no such file"), "{output}");
        for line in output.lines() {
            let steers = ["##[", "##vso[", "\u{9b}", "\x1b"].iter().any(|it| line.contains(it));
            assert!(!steers && !line.trim_start().starts_with("::"), "{arguments:?}: {line}");
        }
    }
}

#[test]
#[cfg(unix)]
fn bash_completes_commands_and_the_values_of_flags() {
    let script = pip_lsp(&["completions", "bash"]).stdout;
    let complete = |line: &str| {
        let ask = format!(
            "{script}\nCOMP_WORDS=({line}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))\n\
             _pip__lsp pip-lsp \"${{COMP_WORDS[COMP_CWORD]}}\" \"${{COMP_WORDS[COMP_CWORD-1]}}\"\n\
             echo \"${{COMPREPLY[@]}}\""
        );
        let shell = std::process::Command::new("bash").args(["-c", &ask]).output().unwrap();
        String::from_utf8(shell.stdout).unwrap()
    };
    assert_eq!(complete("pip-lsp pl"), "playtest\n");
    assert_eq!(complete("pip-lsp check --format s"), "sarif\n");
}
