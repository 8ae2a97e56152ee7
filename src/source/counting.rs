//! Numbers and lists in English.

/// `no arguments`, `1 argument`, `2 arguments`.
pub fn count(number: usize, thing: &str) -> String {
    match number {
        0 => format!("no {thing}s"),
        1 => format!("1 {thing}"),
        _ => format!("{number} {thing}s"),
    }
}

/// `none`, `1`, `2`.
pub fn amount(number: usize) -> String {
    if number == 0 { "none".to_owned() } else { number.to_string() }
}

/// `a, b and c`.
pub fn listed(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [before @ .., last] => format!("{} {conjunction} {last}", before.join(", ")),
    }
}

/// `first` for 0.
pub fn ordinal(index: usize) -> String {
    let words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];
    words.get(index).map_or_else(|| format!("number {}", index + 1), |&word| word.to_owned())
}
