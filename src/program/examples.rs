//! The `-- >>>` comments of a file.

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Example {
    pub expression: String,
    /// Counted from 1.
    pub line: usize,
    /// The comment lines that follow it, which say what it prints.
    pub expected: Vec<String>,
}

pub fn examples(text: &str) -> Vec<Example> {
    let (mut found, mut is_open) = (Vec::<Example>::new(), false);
    for (line, content) in (1..).zip(text.lines()) {
        let comment = content.trim_start_matches('>').trim_start().strip_prefix("--");
        match (comment.and_then(|it| it.trim_start_matches([' ', '|']).strip_prefix(">>>")), found.last_mut()) {
            (Some(expression), _) => {
                is_open = !expression.trim().is_empty();
                found.extend(is_open.then(|| Example {
                    expression: expression.trim().to_owned(),
                    line,
                    expected: Vec::new(),
                }));
            }
            (None, last) => match comment.and_then(|it| it.strip_prefix(' ')).zip(last).filter(|_| is_open) {
                Some((output, last)) => {
                    last.expected.push(if output == "<BLANKLINE>" { "" } else { output }.to_owned())
                }
                None => is_open = false,
            },
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_example_takes_the_comment_lines_directly_below_it() {
        let found = examples("-- | >>> f 1\n-- 2\n-- <BLANKLINE>\nf x = x\n-- not output\n> -- >>> f 3\n-- >>>\n");
        let first = Example { expression: "f 1".into(), line: 1, expected: vec!["2".into(), String::new()] };
        assert_eq!(found, [first, Example { expression: "f 3".into(), line: 6, expected: Vec::new() }]);
    }
}
