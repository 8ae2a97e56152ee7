//! Random keys, clicks and sizes never cause a panic or put a control character on the screen.

use crossterm::event::{Event, MouseButton, MouseEventKind};
use lazystep::tui::{Colours, Glyphs, Theme};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::driver::{Screen, confine};
use super::{GREETING, INSERT};

const EXPRESSIONS: &[&str] =
    &["insert 3 [1,2,4]", "main", "let xs = 1 : map (+ 1) xs in take 9 xs", "head (insert 1 undefined)", "", "("];
const NAMED: &[&str] = &[
    "<Enter>",
    "<Esc>",
    "<Tab>",
    "<BackTab>",
    "<Backspace>",
    "<Delete>",
    "<Up>",
    "<Down>",
    "<Left>",
    "<Right>",
    "<Home>",
    "<End>",
    "<PageUp>",
    "<PageDown>",
    "<C-c>",
    "<C-d>",
    "<C-s>",
    "<C-o>",
    "<C-w>",
    "<C-u>",
];
const PHRASES: &[&str] = &[
    "<Esc><Esc>n",
    "3l",
    "<Tab><Tab><Tab>",
    "Ma",
    "'a",
    ":vs name<Enter>",
    ":calls insert<Enter>",
    ":marks<Enter>",
    ":break insert<Enter>",
    ":export a.md<Enter>",
    ":export a.dot<Enter>",
    ":r<Enter>",
    ":i Ord<Enter>",
    "/1<Enter>",
    ":main<Enter>",
    ":goto 99999<Enter>",
    ":depth 1<Enter>",
];

#[derive(Clone, Debug)]
enum Input {
    Keys(String),
    Paste(String),
    Mouse(MouseEventKind, u16, u16),
    Resize(u16, u16),
}

fn input() -> impl Strategy<Value = Input> {
    let mouse = vec![MouseEventKind::Down(MouseButton::Left), MouseEventKind::ScrollUp, MouseEventKind::ScrollDown];
    prop_oneof![
        4 => "[ -~]".prop_map(Input::Keys),
        8 => "[lhgGoOuUbcCnNztPBF!mLd+\\[sSvpjk-]".prop_map(Input::Keys),
        6 => select(NAMED).prop_map(|keys| Input::Keys(keys.to_owned())),
        4 => select(PHRASES).prop_map(|keys| Input::Keys(keys.to_owned())),
        1 => "[a1 (\n\t\x1b語\u{301}]{0,6}".prop_map(Input::Paste),
        2 => (select(mouse), 0..90u16, 0..30u16).prop_map(|(kind, x, y)| Input::Mouse(kind, x, y)),
        2 => (1..170u16, 1..50u16).prop_map(|(width, height)| Input::Resize(width, height)),
        1 => select(vec![(1, 1), (44, 12), (60, 15), (80, 24)]).prop_map(|(width, height)| Input::Resize(width, height)),
    ]
}

proptest! {
    #![proptest_config(Config { cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_input_at_any_size(
        expression in select(EXPRESSIONS),
        glyphs in select(vec![Glyphs::Unicode, Glyphs::Ascii]),
        inputs in prop::collection::vec(input(), 1..100),
    ) {
        // In a lab, no key can write a file.
        let mut screen = Screen::launch(&format!("{INSERT}{GREETING}"), expression, |launch| {
            confine(launch);
            launch.theme = Theme::new(Colours::Sixteen, glyphs);
        });
        for input in inputs {
            match input {
                Input::Keys(keys) => screen.start(&keys),
                Input::Paste(text) => screen.send(Event::Paste(text)),
                Input::Mouse(kind, x, y) => screen.mouse(kind, (x, y)),
                Input::Resize(width, height) => screen.resize(width, height),
            };
            screen.app.work();
            prop_assert!(!screen.text().contains(|c: char| c.is_control() && c != '\n'));
        }
    }
}
