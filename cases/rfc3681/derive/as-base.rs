//@ spec: rfc3681
//@ run-pass
// The old idiom now picks up the defaults.
#[derive(Debug, Default)]
struct Editor { tabs: u8 = 4, wrap: bool, line: u32 }

fn main() {
    println!("{:?}", Editor { line: 9, ..Default::default() });
}
