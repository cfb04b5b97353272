//! Markdown tables.

/// Prints a table whose first `text_columns` are aligned left and the rest right.
pub fn print(text_columns: usize, header: &[&str], rows: &[Vec<String>]) {
    let rule = (0..header.len()).map(|column| if column < text_columns { "---|" } else { "--:|" });
    println!("\n| {} |\n|{}", header.join(" | "), rule.collect::<String>());
    for row in rows {
        println!("| {} |", row.join(" | "));
    }
}

/// A figure rounded to a whole number, with commas between the thousands.
pub fn whole(figure: f64) -> String {
    let mut text = format!("{:.0}", figure.abs());
    for index in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(index, ',');
    }
    if figure < 0.0 { format!("-{text}") } else { text }
}

/// A figure with one decimal while that matters.
pub fn fine(figure: f64) -> String {
    if figure < 100.0 { format!("{figure:.1}") } else { whole(figure) }
}
