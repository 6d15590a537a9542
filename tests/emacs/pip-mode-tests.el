;;; pip-mode-tests.el --- Tests of pip-mode, with the real server  -*- lexical-binding: t; -*-

(require 'checkdoc)
(require 'eglot)
(require 'ert)
(require 'imenu)

(setq pip-executable (getenv "PIP_LSP_BINARY"))

(defconst pip-test-repository (expand-file-name "../../" (file-name-directory load-file-name)))

(defconst pip-test-heading "Game \"Test\" requires 2 players.\n")

(defconst pip-test-faulty-game
  (concat pip-test-heading "
Action main {
  let zero be 0.
  if zero > 0 {
    message \"Never\".
  }
\tplayers->first->score = 1 / zero.
}
"))

(defmacro pip-test-with-game (text &rest body)
  "Run BODY in the buffer of a file with TEXT and an awkward name."
  (declare (indent 1))
  `(let ((file (expand-file-name "-my game's $HOME.pip" (make-temp-file "a folder" t))))
     (write-region ,text nil file nil 'silent)
     (let ((game (find-file file)))
       (unwind-protect (progn ,@body)
         (with-current-buffer game
           (when (eglot-current-server) (eglot-shutdown (eglot-current-server)))
           (set-buffer-modified-p nil)
           (kill-buffer))))))

(defmacro pip-test-wait (condition)
  "Wait for CONDITION, and return its value."
  `(let ((deadline (+ (float-time) 20)))
     (while (and (not ,condition) (< (float-time) deadline))
       (accept-process-output nil 0.02))
     (ert-info ((buffer-string)) (should ,condition))))

(defun pip-test-wait-for (text)
  (pip-test-wait (string-search text (buffer-string))))

(defun pip-test-go-to (text)
  (goto-char (point-min))
  (let ((case-fold-search nil)) (search-forward text))
  (goto-char (match-beginning 0)))

(defun pip-test-face (text)
  "Return the short name of the face at the start of TEXT."
  (font-lock-ensure)
  (pip-test-go-to text)
  (let ((face (get-text-property (point) 'face)))
    (and face (intern (string-trim (symbol-name face) "font-lock-" "-face")))))

(defun pip-test-faces (expected)
  (should (equal (mapcar (lambda (pair) (list (car pair) (pip-test-face (car pair)))) expected)
                 expected)))

(defun pip-test-line ()
  (buffer-substring-no-properties (point) (line-end-position)))

(defun pip-test-playtest (&rest flags)
  (pop-to-buffer (pip-playtest (append '("--games" "20" "--seed" "7") flags)))
  (pip-test-wait (not compilation-in-progress)))

(defun pip-test-follow (text)
  "Follow the place at TEXT, and return the buffer and the text that it leads to."
  (compilation--ensure-parse (point-max))
  (pip-test-go-to text)
  (save-window-excursion
    (compile-goto-error)
    (with-current-buffer (window-buffer) (list (current-buffer) (pip-test-line)))))

(ert-deftest pip-documentation-follows-the-conventions ()
  (let* ((complaints nil)
         (checkdoc-create-error-function (lambda (text &rest _) (push text complaints) nil)))
    (checkdoc-file (expand-file-name "editors/emacs/pip-mode.el" pip-test-repository))
    (should-not complaints)))

(ert-deftest pip-code-has-colours ()
  (pip-test-with-game "Game \"A {title}\" requires 2 players.
# if {remark}
Card lady = Q~S.
Area pile labeled \"{plain}\".
Action main {
  let If be 12.
  message \"say {teams->size + 3} or \\{escaped} then \\\\{True}\".
  shuffle standard. again().
}"
    (pip-test-faces
     '(("Game" keyword) ("title" string) ("if {" comment) ("remark" comment) ("Card" type)
       ("lady" variable-name) ("Q~" constant) ("~S" constant) ("S." constant) ("plain" string)
       ("main" function-name) ("If" variable-name) ("12" constant) ("say" string)
       ("{teams" preprocessor) ("teams" builtin) ("size" variable-name) ("3}" constant)
       ("or \\" string) ("escaped" string) ("True" constant) ("shuffle" keyword)
       ("standard" builtin) ("again" function-name)))))

(ert-deftest pip-words-of-the-extensions-follow-the-dialect ()
  (pip-test-with-game (concat pip-test-heading "# Using extensions.
Suits Red marked \"{x}\".
Action main { while True { show pile. reverse = 1. deal 1 from hide to pile. } }")
    (pip-test-faces '(("while" nil) ("show" nil) ("Suits" nil) ("marked" nil)))
    (pip-test-go-to "# Using")
    (delete-char 2)
    (pip-test-faces '(("while" keyword) ("show" keyword) ("Suits" keyword) ("marked" keyword)
                      ("x}" string) ("reverse" nil) ("hide" nil)))))

(ert-deftest pip-indentation-is-the-formatters ()
  (let ((examples (directory-files-recursively
                   (expand-file-name "examples" pip-test-repository) "\\.pip\\'"))
        (inhibit-message t))
    (should (> (length examples) 10))
    (dolist (example examples)
      (with-temp-buffer
        (insert-file-contents example)
        (pip-mode)
        (let ((lines (split-string (buffer-string) "\n")))
          (dolist (margin '(nil "" " "))
            (goto-char (point-min))
            (while (and margin (re-search-forward "^ *\\([^ \n]\\)" nil t))
              (replace-match (concat margin "\\1") t))
            (indent-region (point-min) (point-max))
            (ert-info (example)
              (seq-mapn (lambda (line wanted) (should (equal line wanted)))
                        (split-string (buffer-string) "\n") lines))))))))

(ert-deftest pip-lines-are-indented-as-typed-and-can-be-commented ()
  (pip-test-with-game ""
    (execute-kbd-macro
     "Action main {\rif True { # {\rshuffle a.\r} else {\rdeal 1\rfrom a to b.\r}\r}")
    (pip-test-go-to "shuffle")
    (comment-line 1)
    (should (equal (buffer-string) "Action main {
  if True { # {
    # shuffle a.
  } else {
    deal 1
        from a to b.
  }
}"))))

(ert-deftest pip-indentation-leaves-a-string-alone ()
  (let ((text "Action main {\n  message \"one\n     two\".\n}\n"))
    (pip-test-with-game text
      (indent-region (point-min) (point-max))
      (should (equal (buffer-string) text)))))

(defconst pip-test-declarations (concat pip-test-heading "Using extensions.
Player has Number called bid.
Area pile labeled \"Pile.
Action quoted\".
Deck low = 2..5~
    H.
# Action remark
Function best() returns Card {
  if True { return Q~S. }
}
Action main { }
"))

(ert-deftest pip-imenu-lists-the-declarations ()
  (pip-test-with-game pip-test-declarations
    (let ((index (save-excursion (funcall imenu-create-index-function))))
      (should (equal (mapcar (lambda (group) (cons (car group) (mapcar #'car (cdr group)))) index)
                     '(("Actions" "main") ("Areas" "pile") ("Functions" "best")
                       ("Properties" "Player->bid") ("Variables" "low"))))
      (imenu (cadr (assoc "Actions" index)))
      (should (equal (pip-test-line) "Action main { }")))))

(ert-deftest pip-moves-by-declaration ()
  (pip-test-with-game pip-test-declarations
    (pip-test-go-to "return Q")
    (beginning-of-defun)
    (should (looking-at-p "Function"))
    (beginning-of-defun 2)
    (should (looking-at-p "Area"))
    (dolist (next '("Deck" "# Action remark" "Action main"))
      (end-of-defun)
      (should (looking-at-p next)))))

(ert-deftest pip-eglot-shows-a-problem-and-fixes-it ()
  (pip-test-with-game (concat pip-test-heading "Action main {\n  shufle standard.\n}\n")
    (apply #'eglot--connect (eglot--guess-contact))
    (flymake-start)
    (let ((problem (car (pip-test-wait (flymake-diagnostics)))))
      (should (string-search "`shufle` is not a word of Pip" (flymake-diagnostic-text problem)))
      (cl-letf (((symbol-function 'completing-read)
                 (lambda (_ choices &rest _) (car (all-completions "" choices)))))
        (let ((last-nonmenu-event ?a))
          (eglot-code-actions (flymake-diagnostic-beg problem) (flymake-diagnostic-end problem)
                              "quickfix" t))))
    (should (string-search "  shuffle standard." (buffer-string)))))

(ert-deftest pip-a-person-plays-the-unsaved-text ()
  (pip-test-with-game (concat pip-test-heading "Action main {
  let me be players->first.
  ask me { \"Stay\" { } \"Leave\" { message \"Saved\". } }
}")
    (pip-test-go-to "Saved")
    (insert "♠ Not ")
    (call-interactively (key-binding (kbd "C-c C-c")))
    (cl-flet ((answer (prompt text)
                (pip-test-wait-for prompt)
                (goto-char (point-max))
                (insert text)
                (comint-send-input)))
      (answer "Name of player 1" "Ann")
      (answer "Name of player 2" "Bo")
      (answer "Leave" "2"))
    (pip-test-wait-for "♠ Not Saved")
    (should (buffer-modified-p game))))

(ert-deftest pip-a-watched-games-fault-leads-to-its-line ()
  (pip-test-with-game pip-test-faulty-game
    (pip-watch)
    (pip-test-wait-for "To play this game again")
    (should (equal (pip-test-follow "--> -my game") (list game "1 / zero.")))))

(ert-deftest pip-a-playtests-findings-lead-to-their-lines-and-games ()
  (pip-test-with-game pip-test-faulty-game
    (pip-test-playtest)
    (should (equal (pip-test-follow "--> -my game") (list game "1 / zero.")))
    (should (equal (pip-test-follow "line 6: ") (list game "message \"Never\".")))
    (pip-test-go-to "pip-lsp run")
    (push-button)
    (set-buffer "*Pip game*")
    (pip-test-wait-for "Seed 7.")
    (pip-test-wait-for "divides by 0")))

(ert-deftest pip-a-playtest-is-repeated-on-the-unsaved-text ()
  (pip-test-with-game pip-test-faulty-game
    (pip-test-playtest)
    (with-current-buffer game
      (pip-test-go-to "  let zero")
      (insert "  let none be 0.\n  players->last->score = 2 / none.\n"))
    (call-interactively (key-binding "g"))
    (pip-test-wait (not compilation-in-progress))
    (should (string-search "20 games from seed 7" (buffer-string)))
    (should (equal (pip-test-follow "--> ") (list game "2 / none.")))))

(ert-deftest pip-a-missing-program-is-named ()
  (pip-test-with-game pip-test-faulty-game
    (let ((pip-executable "no-such-program"))
      (should (string-search "Cannot find no-such-program"
                             (cadr (should-error (pip-play) :type 'user-error)))))))

;;; pip-mode-tests.el ends here
