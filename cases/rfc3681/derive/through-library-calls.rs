//@ spec: rfc3681
//@ run-pass
// `mem::take` and `unwrap_or_default` see the fields' defaults through a derived impl.
#[derive(Default)]
struct Cursor { column: u8 = 1 }

fn main() {
    let mut cursor = Cursor { column: 40 };
    let old = std::mem::take(&mut cursor);
    println!("{} {} {}", old.column, cursor.column, None::<Cursor>.unwrap_or_default().column);
}
