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
    let position = || CATEGORIES.iter().position(|&known| known == category(code)).unwrap_or(CATEGORIES.len() - 1);
    match question {
        Character::GeneralCategory => int(position() as i64),
        Character::ToUpper | Character::ToTitle => Object::Scalar(Scalar::Char(to_upper(code))),
        Character::ToLower => Object::Scalar(Scalar::Char(to_lower(code))),
        Character::IsSpace => truth(is_space(code)),
        Character::IsUpper => truth(matches!(category(code), UppercaseLetter | TitlecaseLetter)),
        Character::IsLower => truth(category(code) == LowercaseLetter),
        Character::IsAlpha => truth(CATEGORIES[..5].contains(&category(code))),
        Character::IsAlphaNum => truth(CATEGORIES[..11].contains(&category(code))),
        Character::IsDigit => truth((u32::from('0')..=u32::from('9')).contains(&code)),
    }
}

fn category(code: u32) -> GeneralCategory {
    char::from_u32(code).map_or(Surrogate, get_general_category)
}

pub fn is_space(code: u32) -> bool {
    matches!(code, 9..=13 | 32) || (code > 127 && category(code) == SpaceSeparator)
}

/// A letter whose capital is several stays as it is.
pub fn to_upper(code: u32) -> u32 {
    let capitals = char::from_u32(code).map(char::to_uppercase).filter(|capitals| capitals.len() == 1);
    capitals.and_then(|mut capitals| capitals.next()).map_or(code, u32::from)
}

pub fn to_lower(code: u32) -> u32 {
    char::from_u32(code).and_then(|character| character.to_lowercase().next()).map_or(code, u32::from)
}
