//! Cargo cannot see into `include_dir!`, so it is told what to watch.

fn main() {
    println!("cargo::rerun-if-changed=../../assets/demo");
}
