//! Literate Haskell, in Bird's style (`> code`) and in LaTeX's (`\begin{code}`).

use std::path::Path;

pub fn is_literate(name: impl AsRef<Path>) -> bool {
    name.as_ref().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("lhs"))
}

/// The text with a space for each byte that is not code, so that every offset, line and column stays as it was.
pub fn unlit(text: &str) -> String {
    let mut code = String::with_capacity(text.len());
    let mut in_block = false;
    for line in text.split_inclusive('\n') {
        let content = line.trim_end_matches('\n');
        in_block &= !content.trim_start().starts_with("\\end{code}");
        let prose = match content {
            _ if in_block => 0,
            _ if content.starts_with('>') => 1,
            _ => content.len(),
        };
        in_block |= content.trim_start().starts_with("\\begin{code}");
        code.extend(std::iter::repeat_n(' ', prose));
        code.push_str(&line[prose..]);
    }
    code
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_styles_keep_their_offsets() {
        assert_eq!(unlit("é\n\n> x = 1\n"), "  \n\n  x = 1\n");
        assert_eq!(unlit("a\n\\begin{code}\nx\n> y\n\\end{code}\nb"), " \n            \nx\n> y\n          \n ");
    }
}
