//@ spec: rfc3681
//@ run-pass
// The base `..Default::default()` picks up the fields' defaults from a derived impl.
#[derive(Debug, Default)]
struct Editor { tabs: u8 = 4, wrap: bool, line: u32 }

fn main() {
    println!("{:?}", Editor { line: 9, ..Default::default() });
}
