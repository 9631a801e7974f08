// run-pass was the mode of this test once.
//@ edition:2018..
//@ ignore-windows-gnu the unwinder differs
//@ needs-unwind
//@ dont-require-annotations: NOTE
//@ reference: variable.init
//@ normalize-stderr: "\p{L}+ bytes" -> "N bytes"
//@ compile-flags: -O

struct Pair(u8, Box<u8>);

fn main() {
    let pair: Pair; //~ NOTE binding declared here
    pair.0 = 1; //~ ERROR E0381

    let mut moved = Pair(1, Box::new(2));
    drop(moved);
    moved.0 = 3;
    //~^ ERROR assign to part of moved value: `moved` [E0382]
}
