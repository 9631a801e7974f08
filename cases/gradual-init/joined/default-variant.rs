//@ spec: rfc3683+gradual-init
//@ run-pass
// A field may be given an enum's derived default.
#[derive(Debug, Default)]
enum Heat { #[default] Keep { degrees: u8 } }

fn main() {
    let kettle: (Heat, u8);
    kettle.0 = Heat::default();
    kettle.1 = 2;
    println!("{kettle:?}");
}
