//! LaTeX that compiles with a base installation, whatever characters the program has.

pub const BEGIN: &str = r"\documentclass{article}
\usepackage[utf8]{inputenc}
\setlength{\textwidth}{16cm}
\setlength{\oddsidemargin}{0cm}
\newcommand{\stepline}[1]{\noindent\mbox{\ttfamily\frenchspacing #1}\par}
\newcommand{\stepremark}[1]{\stepline{\slshape #1}}
\begin{document}
";

pub const END: &str = "\\end{document}\n";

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

/// `text` as the argument of `\command`, once for each `width` characters: TeX has a limit on the length of a line.
pub fn line(command: &str, text: &str, width: usize) -> String {
    let characters: Vec<char> = text.chars().collect();
    let rows = characters.chunks(width).map(|row| row.iter().map(|&c| escape(c)).collect::<String>());
    rows.map(|row| format!("\\{command}{{{row}}}\n")).collect()
}

fn escape(c: char) -> String {
    match c {
        ' ' => "~".to_owned(),
        // The typewriter font has these in their ASCII places, and upright quotes in two others.
        '#' | '$' | '%' | '&' | '\\' | '{' | '}' | '^' | '_' | '~' | '"' => format!("\\symbol{{{}}}", u32::from(c)),
        '\'' => "\\symbol{13}".to_owned(),
        '`' => "\\symbol{18}".to_owned(),
        _ if c.is_ascii_graphic() || ACCENTED.contains(c) => c.to_string(),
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
        assert_eq!(
            line("remark", r"\input{x} %λé日", 80),
            "\\remark{\\symbol{92}input\\symbol{123}x\\symbol{125}~\\symbol{37}\\ensuremath{\\lambda}é<U+65E5>}\n"
        );
    }

    #[test]
    fn a_long_line_is_broken() {
        assert_eq!(line("remark", "abcde", 3), "\\remark{abc}\n\\remark{de}\n");
    }
}
