//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.derive.uses-defaults
// The derive takes a field's default if it has one, and `Default::default()` otherwise.
#[derive(Debug, Default)]
struct Editor { tabs: u8 = 4, wrap: bool, theme: String, ruler: Option<u8> = Some(100) }

fn main() {
    println!("{:?}", Editor::default());
}
