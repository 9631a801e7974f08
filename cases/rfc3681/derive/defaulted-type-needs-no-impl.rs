//@ spec: rfc3681
//@ run-pass
// The field's type is never asked for `Default`.
#[derive(Debug)]
enum Align { Left, Right }
#[derive(Default)]
struct Column { align: Align = Align::Right }

fn main() {
    println!("{:?}", Column::default().align);
}
