//! LaTeX that compiles with a base installation, whatever characters the program has.

pub const BEGIN: &str = r"\documentclass{article}
\usepackage[utf8]{inputenc}
\usepackage{alltt}
\setlength{\textwidth}{16cm}
\setlength{\oddsidemargin}{0cm}
\newcommand{\bs}{\symbol{92}}
\renewcommand{\{}{\symbol{123}}
\renewcommand{\}}{\symbol{125}}
\begin{document}
\begin{alltt}
";

pub const END: &str = "\\end{alltt}\n\\end{document}\n";

/// The letters beyond ASCII that LaTeX's default fonts can set.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĎĚěĞğŃńŇňŒœŘřŚśŞşŠšŤŮůŹźŽž";

#[rustfmt::skip]
const MATHEMATICAL: [(char, &str); 44] = [
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"), ('ζ', "zeta"), ('η', "eta"),
    ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"), ('ξ', "xi"), ('π', "pi"),
    ('ρ', "rho"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"), ('φ', "varphi"), ('χ', "chi"), ('ψ', "psi"),
    ('ω', "omega"), ('Γ', "Gamma"), ('Δ', "Delta"), ('Σ', "Sigma"), ('Π', "Pi"), ('Ω', "Omega"), ('…', "ldots"),
    ('→', "rightarrow"), ('←', "leftarrow"), ('⇒', "Rightarrow"), ('▷', "triangleright"), ('⌈', "lceil"),
    ('⌉', "rceil"), ('∘', "circ"), ('×', "times"), ('·', "cdot"), ('≤', "leq"), ('≥', "geq"), ('≠', "neq"),
    ('∧', "wedge"), ('∨', "vee"), ('¬', "neg"),
];

/// `text` in rows of at most `width` characters: TeX has a limit on the length of a line.
pub fn rows(text: &str, width: usize) -> Vec<String> {
    let characters: Vec<char> = text.chars().collect();
    characters.chunks(width).map(|row| row.iter().map(|&c| escape(c)).collect()).collect()
}

/// Only backslashes and braces mean anything in `alltt`.
fn escape(c: char) -> String {
    match c {
        '\\' => "\\bs{}".to_owned(),
        '{' | '}' => format!("\\{c}"),
        _ if c == ' ' || c.is_ascii_graphic() || ACCENTED.contains(c) => c.to_string(),
        _ => match MATHEMATICAL.iter().find(|(symbol, _)| *symbol == c) {
            Some((_, name)) => format!("\\ensuremath{{\\{name}}}"),
            None => format!("<U+{:04X}>", u32::from(c)),
        },
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_in_the_text_is_a_command() {
        assert_eq!(rows(r"\input{x} %λé日", 80), [r"\bs{}input\{x\} %\ensuremath{\lambda}é<U+65E5>"]);
    }

    #[test]
    fn a_long_line_is_broken() {
        assert_eq!(rows("abcde", 3), ["abc", "de"]);
    }
}
