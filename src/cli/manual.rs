//! Shell completions and the man page, both made from the definition of the command line.

use std::io;

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use super::arguments::Arguments;

const LAST_SECTIONS: &str = r#".SH ENVIRONMENT
.TP
.BR VISUAL ", " EDITOR
The editor that the screen can hand a file to.
.TP
.B NO_COLOR
Turns colour off.
.TP
.BR LC_ALL ", " LC_CTYPE ", " LANG
Unless the first of these that is set names UTF\-8, a terminal is sent ASCII only.
.SH FILES
.TP
.I $XDG_STATE_HOME/lazystep/recovery/
Unsaved edits, offered when their file is next opened. The default for XDG_STATE_HOME is ~/.local/state.
"#;

pub fn completions(shell: Shell) -> String {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), "lazystep", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

/// One page for all the commands.
pub fn page() -> String {
    let mut command = Arguments::command().disable_help_subcommand(true);
    let exit_codes = command.get_after_long_help().map(ToString::to_string).unwrap_or_default();
    let man = Man::new(command.clone());
    let mut page = roff(|out| man.render_title(out));
    for section in [Man::render_name_section, Man::render_synopsis_section, Man::render_description_section] {
        page += &roff(|out| section(&man, out));
    }
    page += &roff(|out| man.render_options_section(out));

    page += ".SH COMMANDS\n";
    for subcommand in command.get_subcommands_mut() {
        let name = format!("lazystep {}", subcommand.get_name());
        let mut subcommand = subcommand.clone().bin_name(name).disable_help_flag(true);
        let usage = subcommand.render_usage().to_string().replace("Usage: ", "").replace('-', "\\-");
        page += &format!(".SS \"{usage}\"\n");
        let man = Man::new(subcommand);
        for section in [Man::render_description_section, Man::render_options_section] {
            let text = roff(|out| section(&man, out));
            page.extend(text.split_inclusive('\n').filter(|line| !line.starts_with(".SH")));
        }
    }

    page += ".SH \"EXIT STATUS\"\n";
    for (code, meaning) in exit_codes.lines().filter_map(|line| line.trim().split_once("  ")) {
        page += &format!(".TP\n.B {code}\n{meaning}\n");
    }
    page + LAST_SECTIONS
}

fn roff(render: impl FnOnce(&mut dyn io::Write) -> io::Result<()>) -> String {
    let mut text = Vec::new();
    // Writing to memory does not fail.
    let _ = render(&mut text);
    String::from_utf8_lossy(&text).into_owned()
}
