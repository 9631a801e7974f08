//@ spec: gradual-init
//@ run-pass
// When a moved variable is built again, what its old value borrowed is free.
struct View<'a> { of: &'a u8, zoom: u8 }
fn show(view: View) { println!("{} {}", view.of, view.zoom); }

fn main() {
    let mut shade = 1;
    let mut view: View;
    view.of = &shade;
    view.zoom = 1;
    show(view);
    shade = 2;
    view.zoom = 2;
    view.of = &shade;
    show(view);
}
