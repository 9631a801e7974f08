//@ spec: rfc3681
//@ run-pass
// A variant's default sees the enum's parameters.
#[derive(Debug)]
enum Queue<T, const N: usize> { Bounded { head: Option<T> = None, room: usize = N } }

fn main() {
    println!("{:?}", Queue::<u8, 6>::Bounded { .. });
}
