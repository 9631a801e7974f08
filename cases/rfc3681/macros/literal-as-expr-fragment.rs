//@ spec: rfc3681
//@ run-pass
// A literal with `..` is one expression fragment.
#[derive(Debug, PartialEq)]
struct Text { size: u8 = 12 }

fn main() {
    assert_eq!(Text { .. }, Text { size: 12 });
    println!("{:?}", vec![Text { .. }, Text { size: 1, .. }]);
}
