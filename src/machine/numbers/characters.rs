//! Unicode's answers about characters, as `Data.Char` gives them.

use unicode_general_category::GeneralCategory::{self, *};
use unicode_general_category::get_general_category;

use super::{int, truth};
use crate::machine::cell::{Object, Scalar};
use crate::pmc::Character;

/// In the order of Haskell's `GeneralCategory`.
#[rustfmt::skip]
const CATEGORIES: [GeneralCategory; 30] = [
    UppercaseLetter, LowercaseLetter, TitlecaseLetter, ModifierLetter, OtherLetter,
    NonspacingMark, SpacingMark, EnclosingMark,
    DecimalNumber, LetterNumber, OtherNumber,
    ConnectorPunctuation, DashPunctuation, OpenPunctuation, ClosePunctuation,
    InitialPunctuation, FinalPunctuation, OtherPunctuation,
    MathSymbol, CurrencySymbol, ModifierSymbol, OtherSymbol,
    SpaceSeparator, LineSeparator, ParagraphSeparator,
    Control, Format, Surrogate, PrivateUse, Unassigned,
];

pub(super) fn answer(question: Character, code: u32) -> Object {
    let character = char::from_u32(code);
    let category = character.map_or(Surrogate, get_general_category);
    let position = || CATEGORIES.iter().position(|&known| known == category).unwrap_or(CATEGORIES.len() - 1);
    let mapped = |others: Option<Vec<char>>| match others.as_deref() {
        Some(&[single]) => Object::Scalar(Scalar::Char(single.into())),
        _ => Object::Scalar(Scalar::Char(code)),
    };
    match question {
        Character::GeneralCategory => int(position() as i64),
        Character::ToUpper | Character::ToTitle => mapped(character.map(|c| c.to_uppercase().collect())),
        Character::ToLower => mapped(character.map(|c| c.to_lowercase().take(1).collect())),
        Character::IsSpace => truth((9..=13).contains(&code) || category == SpaceSeparator),
        Character::IsUpper => truth(matches!(category, UppercaseLetter | TitlecaseLetter)),
        Character::IsLower => truth(category == LowercaseLetter),
        Character::IsAlpha => truth(position() < 5),
        Character::IsAlphaNum => truth(position() < 11),
        Character::IsDigit => truth(character.is_some_and(|c| c.is_ascii_digit())),
    }
}
