//! The manual's YAML and shell examples. Its Rust examples are doctests.

use std::{fs, path::Path};

use crate::Desk;

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)).unwrap().replace("\r\n", "\n")
}

/// Each fenced block, with its language.
fn blocks(page: &str) -> Vec<(&str, &str)> {
    page.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n')).collect()
}

fn desk_with_picture(name: &str) -> Desk {
    let desk = Desk::new();
    fs::create_dir_all(desk.path("docs/images")).unwrap();
    desk.write(name, include_bytes!("../../../docs/images/sunrise.png"));
    desk
}

#[test]
fn the_walk_through_works_as_written() {
    let (page, desk) = (read("docs/adding-a-panel.md"), desk_with_picture("sunrise.png"));
    let example = read("examples/own-panel/build.rs") + &read("examples/own-panel/src/lib.rs");
    desk.write("vendor.sr", include_bytes!("../../../docs/examples/vendor.sr"));
    let mut commands = 0;
    for (language, body) in blocks(&page) {
        match language {
            "console" => {
                for run in body.split("$ ").skip(1) {
                    let (line, expected) = run.split_once('\n').unwrap();
                    if let Some(file) = line.strip_prefix("cat ") {
                        assert_eq!(desk.read(file), expected);
                        continue;
                    }
                    let output = desk.run(line.strip_prefix("inkgen ").unwrap());
                    assert_eq!(String::from_utf8([output.stdout, output.stderr].concat()).unwrap(), expected);
                    commands += 1;
                }
            }
            "rust,ignore" => assert!(example.contains(body), "the example crate lacks:\n{body}"),
            _ => desk.write(body.lines().next().unwrap().strip_prefix("# ").unwrap(), body),
        }
    }
    assert!(commands >= 4);
}

#[test]
fn the_format_page_has_valid_specs_and_every_key() {
    let page = read("docs/spec-format.md");
    let specs: Vec<_> = blocks(&page).into_iter().filter(|(language, _)| *language == "yaml").collect();
    assert!(!specs.is_empty());
    for (_, spec) in specs {
        inkgen_codegen::load_text("spec-format.md", spec).unwrap();
    }
    let schema: serde_json::Value = serde_json::from_str(&inkgen_codegen::schema()).unwrap();
    for record in ["panel", "controller", "command", "field"] {
        for key in schema["definitions"][record]["properties"].as_object().unwrap().keys() {
            assert!(page.contains(&format!("`{key}`")) || page.contains(&format!("`{key}:")), "the page omits `{key}`");
        }
    }
}

#[test]
fn the_readme_commands_give_its_picture() {
    let (readme, desk) = (read("README.md"), desk_with_picture("docs/images/sunrise.png"));
    for line in readme.lines().filter_map(|line| line.strip_prefix("cargo run -- ")) {
        desk.ok(line.split('#').next().unwrap());
    }
    assert!(desk.path("out/api/mod.rs").exists());
    let shown = image::load_from_memory(include_bytes!("../../../docs/images/glass.png")).unwrap().into_rgb8();
    assert!(desk.image("out/glass.png") == shown, "copy out/glass.png to docs/images");
}

#[test]
fn the_readme_excerpt_says_what_the_spec_does() {
    let readme = read("README.md");
    let (_, excerpt) = blocks(&readme).into_iter().find(|(language, _)| *language == "yaml").unwrap();
    let spec = format!("format: 1\ncontroller: c\nram: 8x8\nbusy: low\ncommands:\n  {}", excerpt.replace('\n', "\n  "));
    let gist = |command: &inkgen_codegen::model::Command| {
        let field = &command.layout.fields[0];
        (command.opcode, command.layout.all_fixed(), field.name.clone(), field.ty.scale().cloned(), field.por)
    };
    let own = &inkgen_codegen::load_text("README.md", &spec).unwrap().controllers[0].commands[0];
    assert_eq!(
        gist(own),
        gist(inkgen_codegen::load_panel("tse0154a44").unwrap().controller.command_named(&own.name).unwrap())
    );
}

#[test]
fn the_boards_page_has_valid_specs() {
    let (page, desk) = (read("docs/boards.md"), Desk::new());
    let specs = blocks(&page).into_iter().filter(|(language, _)| *language == "yaml").map(|(_, spec)| spec);
    desk.write("mine.yaml", specs.collect::<Vec<_>>().join("---\n"));
    assert!(desk.ok("check mine.yaml").ends_with(", 1 board\n"));
    assert!(desk.ok("list panel_750 --specs mine.yaml").contains("\ngdey075t7 "));
}

#[test]
fn the_controller_page_has_a_valid_spec_and_names_parts_that_exist() {
    let (page, desk) = (read("docs/adding-a-controller.md"), Desk::new());
    let (_, spec) = blocks(&page).into_iter().find(|(language, _)| *language == "yaml").unwrap();
    desk.write("dimmer.yaml", spec);
    desk.ok("check dimmer.yaml --deny-warnings");

    let quoted = |cell: &str| cell.split('`').skip(1).step_by(2).map(str::to_owned).collect::<Vec<_>>();
    let mut chips = Vec::new();
    for row in page.lines().skip_while(|line| !line.starts_with("| Kin")).skip(2).take_while(|line| !line.is_empty()) {
        let cells: Vec<_> = row.split('|').map(quoted).collect();
        if !cells[1].is_empty() {
            chips = cells[1].iter().map(|chip| desk.ok(&format!("explain {chip}"))).collect();
        }
        let is_defined = |part: &String| chips.iter().all(|chip| chip.contains(&format!("\n  {part}:")));
        assert!(cells[2].iter().all(is_defined), "{row}");
    }
    assert!(!chips.is_empty());
}

#[test]
fn every_link_leads_to_a_file_and_a_heading() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let pages = fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let anchor = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words.replace(|letter: char| !letter.is_alphanumeric() && !"-_".contains(letter), "")
    };
    for page in pages.filter(|path| path.is_file()).chain([root.join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        let links = text.split("](").skip(1).filter_map(|rest| Some(rest.split_once(')')?.0));
        for link in links.filter(|link| !link.starts_with("https://")) {
            let (file, fragment) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let has_heading = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && anchor(line) == fragment)
            };
            assert!(target.exists() && (fragment.is_empty() || has_heading()), "{}: {link}", page.display());
        }
    }
}
