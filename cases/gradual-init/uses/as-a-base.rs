//@ spec: gradual-init
//@ run-pass
// A base needs only the fields that are taken from it.
struct Square { side: u8, area: u8 }

fn main() {
    let draft: Square;
    draft.side = 3;
    let done = Square { area: 9, ..draft };
    draft.area = 0;
    println!("{} {}", done.side, done.area);
}
