//! From the bytes that editors save to text, and back.

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

const BYTE_ORDER_MARK: char = '\u{feff}';

/// A file's text, with what is needed to save it again as it was.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decoded {
    /// With `\n` line ends and no byte-order mark.
    pub text: String,
    pub encoding: Encoding,
    pub line_ends: LineEnds,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    #[default]
    Utf8,
    Utf8WithMark,
    Utf16 {
        order: ByteOrder,
        has_mark: bool,
    },
    Windows1252,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    Little,
    Big,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineEnds {
    #[default]
    Lf,
    CrLf,
    Cr,
}

/// A character that the file's encoding has no place for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unencodable(pub char);

/// Reads any bytes as text: what is neither UTF-16 nor UTF-8 is taken as Windows-1252.
pub fn decode(bytes: &[u8]) -> Decoded {
    let encoding = Encoding::of(bytes);
    let text = match encoding {
        Encoding::Utf8 | Encoding::Utf8WithMark => mended_utf8(bytes).into(),
        Encoding::Utf16 { order: ByteOrder::Little, .. } => UTF_16LE.decode_without_bom_handling(bytes).0,
        Encoding::Utf16 { order: ByteOrder::Big, .. } => UTF_16BE.decode_without_bom_handling(bytes).0,
        Encoding::Windows1252 => WINDOWS_1252.decode_without_bom_handling(bytes).0,
    };
    let text = text.trim_start_matches(BYTE_ORDER_MARK);
    let line_ends = LineEnds::of(text);
    Decoded { text: text.replace("\r\n", "\n").replace('\r', "\n"), encoding, line_ends }
}

/// The inverse of [`decode`]. Only Windows-1252 can fail.
pub fn encode(text: &str, encoding: Encoding, line_ends: LineEnds) -> Result<Vec<u8>, Unencodable> {
    let mut text = text.replace('\n', line_ends.text());
    if matches!(encoding, Encoding::Utf8WithMark | Encoding::Utf16 { has_mark: true, .. }) {
        text.insert(0, BYTE_ORDER_MARK);
    }
    match encoding {
        Encoding::Utf8 | Encoding::Utf8WithMark => Ok(text.into_bytes()),
        Encoding::Utf16 { order: ByteOrder::Little, .. } => {
            Ok(text.encode_utf16().flat_map(u16::to_le_bytes).collect())
        }
        Encoding::Utf16 { order: ByteOrder::Big, .. } => Ok(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
        Encoding::Windows1252 => {
            let is_missing = |c: &char| !c.is_ascii() && WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2;
            match text.chars().find(is_missing) {
                Some(missing) => Err(Unencodable(missing)),
                None => Ok(WINDOWS_1252.encode(&text).0.into_owned()),
            }
        }
    }
}

/// A UTF-8 file that an older editor has touched holds a few bytes of Windows-1252.
fn mended_utf8(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

/// Text in Windows-1252 hardly ever forms a UTF-8 sequence by chance.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    const STRAYS_PER_SEQUENCE: usize = 4;
    let sequences = |text: &str| text.chars().filter(|c| !c.is_ascii()).count();
    let (valid, strays) = bytes
        .utf8_chunks()
        .fold((0, 0), |(valid, strays), chunk| (valid + sequences(chunk.valid()), strays + chunk.invalid().len()));
    strays <= valid * STRAYS_PER_SEQUENCE
}

impl Encoding {
    fn of(bytes: &[u8]) -> Self {
        match bytes {
            [0xef, 0xbb, 0xbf, ..] => Self::Utf8WithMark,
            [0xff, 0xfe, ..] => Self::Utf16 { order: ByteOrder::Little, has_mark: true },
            [0xfe, 0xff, ..] => Self::Utf16 { order: ByteOrder::Big, has_mark: true },
            // A program starts with ASCII, so in UTF-16 every other byte is zero.
            [1..=127, 0, 1..=127, 0, ..] => Self::Utf16 { order: ByteOrder::Little, has_mark: false },
            [0, 1..=127, 0, 1..=127, ..] => Self::Utf16 { order: ByteOrder::Big, has_mark: false },
            _ if is_mostly_utf8(bytes) => Self::Utf8,
            _ => Self::Windows1252,
        }
    }
}

impl LineEnds {
    /// The kind that most lines have.
    fn of(text: &str) -> Self {
        let pairs = text.matches("\r\n").count();
        let returns = text.matches('\r').count() - pairs;
        let feeds = text.matches('\n').count() - pairs;
        if feeds >= pairs.max(returns) {
            Self::Lf
        } else if pairs >= returns {
            Self::CrLf
        } else {
            Self::Cr
        }
    }

    fn text(self) -> &'static str {
        match self {
            Self::Lf => "\n",
            Self::CrLf => "\r\n",
            Self::Cr => "\r",
        }
    }
}

impl std::fmt::Display for Unencodable {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "the file is in Windows-1252, which has no `{}`", self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "café = \"“€”\"\nx = 1\n";

    #[test]
    fn every_form_is_recognised_and_written_back() {
        let wide = [ByteOrder::Little, ByteOrder::Big]
            .into_iter()
            .flat_map(|order| [true, false].map(|has_mark| Encoding::Utf16 { order, has_mark }));
        for encoding in wide.chain([Encoding::Utf8, Encoding::Utf8WithMark, Encoding::Windows1252]) {
            for line_ends in [LineEnds::Lf, LineEnds::CrLf, LineEnds::Cr] {
                let bytes = encode(TEXT, encoding, line_ends).unwrap();
                assert_eq!(decode(&bytes), Decoded { text: TEXT.into(), encoding, line_ends });
            }
        }
    }

    #[test]
    fn windows_bytes_are_read_as_windows_shows_them() {
        assert_eq!(decode(b"caf\xe9 \x80\r\n").text, "café €\n");
    }

    #[test]
    fn a_stray_byte_does_not_spoil_the_rest_of_a_utf8_file() {
        assert_eq!(decode(b"-- caf\xe9\nx = \"z\xc3\xa9ro\"").text, "-- café\nx = \"zéro\"");
    }

    #[test]
    fn a_character_outside_the_code_page_is_named() {
        assert_eq!(encode("é λ", Encoding::Windows1252, LineEnds::Lf), Err(Unencodable('λ')));
    }
}
