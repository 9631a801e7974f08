//@ spec: rfc3681+future-tuple-defaults
//@ run-pass
// The derive takes the defaults of positional fields, wherever they stand.
#[derive(Debug, Default)]
struct Label(&'static str = "none", bool);
#[derive(Debug, Default)]
enum Cut { #[default] Slice(u8 = 4) }
fn main() { println!("{:?} {:?}", Label::default(), Cut::default()); }
