(* The entries of a directory, and which of them were not checked. *)

let is_directory (path : string) : bool = Sys.file_exists path && Sys.is_directory path
let is_subdirectory (path : string) : bool = (Unix.lstat path).st_kind = S_DIR
let names_in (directory : string) : string list = List.sort compare (Array.to_list (Sys.readdir directory))

(* For a file that the user did not name. Opening a FIFO would wait for a writer. *)
let with_entry (directory : string) (name : string) (f : Text.reader -> 'a) : 'a =
  Text.with_file ~regular_only:true (Filename.concat directory name) f

(* [file] says whether it has checked the entry. *)
let visit (directory : string) (names : string list) ~(subdirectory : string -> unit) ~(file : string -> bool) : unit =
  let skipped = Notes.create "skipped" directory in
  let visit_entry name =
    let path = Filename.concat directory name in
    if is_subdirectory path then subdirectory path
    else if not (file name) then Notes.add skipped (Verdict.quoted path ^ " was not checked")
  in
  List.iter visit_entry names;
  Notes.print skipped
