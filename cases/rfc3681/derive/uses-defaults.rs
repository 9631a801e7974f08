//@ spec: rfc3681
//@ run-pass
// Defaults where there are some, and `Default::default()` elsewhere.
#[derive(Debug, Default)]
struct Editor { tabs: u8 = 4, wrap: bool, theme: String, ruler: Option<u8> = Some(100) }

fn main() {
    println!("{:?}", Editor::default());
}
