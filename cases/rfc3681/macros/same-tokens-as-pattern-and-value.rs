//@ spec: rfc3681
//@ run-pass
// One macro gives a pattern that ignores the field and a value that fills it.
struct Text { size: u8 = 12 }
macro_rules! any_text { () => { Text { .. } }; }

fn main() {
    println!("{} {}", matches!(Text { size: 1 }, any_text!()), any_text!().size);
}
