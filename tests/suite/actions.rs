//! `run FILE main`: arguments, standard streams and files.

use crate::folder::Folder;

fn program(text: &str) -> Folder {
    Folder::with(&[("Main.hs", text)])
}

#[test]
fn an_action_gets_its_arguments_and_standard_input() {
    let folder = program(
        "import System.Environment
main = do
  factor : rest <- getArgs
  name <- getLine
  numbers <- map read . words <$> getContents
  putStrLn (unwords (name : rest))
  print (read factor * sum numbers :: Int)",
    );
    assert_eq!(folder.run_on("größe\n1 2\n4", "run Main.hs main -- -3 --fuel é").ok(), "größe --fuel é\n-21\n");
    folder.run_on("", "run Main.hs main -- 1").fails(1, "end of file");
}

#[test]
fn output_before_an_error_is_kept_and_the_streams_stay_apart() {
    let text = "import System.IO\nmain = putStr \"out\" >> hPutStrLn stderr \"err\" >> error \"stop\"";
    let output = program(text).run("run Main.hs main");
    assert_eq!((output.status, &*output.out, &*output.err), (1, "out", "err\nrun-time error: stop\n"));
}

#[test]
fn files_are_read() {
    let folder = program("main = readFile \"in.txt\" >>= putStr . reverse");
    folder.run("run Main.hs main").fails(1, "in.txt");
    folder.write("in.txt", "abc");
    assert_eq!(folder.run("run Main.hs main").ok(), "cba");
}

#[test]
fn no_file_is_written() {
    for action in
        ["writeFile \"out.txt\" \"x\"", "appendFile \"out.txt\" \"x\"", "openFile \"out.txt\" WriteMode >>= hClose"]
    {
        let folder = program(&format!("import System.IO\nmain = {action}"));
        folder.run("run Main.hs main").fails(1, "would change a file");
        assert!(!folder.path("out.txt").exists(), "{action}");
    }
}

#[test]
fn an_endless_action_runs_out_of_fuel() {
    program("main = return () >> main :: IO ()").run("run Main.hs main --fuel 10000").fails(1, "out of fuel");
}
