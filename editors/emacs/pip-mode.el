;;; pip-mode.el --- Edit, play and playtest card games in Pip  -*- lexical-binding: t; -*-

;; Copyright (c) 2026 The pip-lsp contributors
;; SPDX-License-Identifier: MIT

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: languages, games

;;; Commentary:

;; A major mode for Pip, a language for card games.  It colours and
;; indents by itself.  All else needs the program `pip-lsp':
;;
;;   M-x eglot    shows problems, and offers fixes and completion
;;   C-c C-c      plays the game against bots
;;   C-c C-w      watches bots play it
;;   C-c C-t      playtests it
;;
;; To start Eglot with every game:
;;
;;   (add-hook 'pip-mode-hook #'eglot-ensure)

;;; Code:

(require 'comint)
(require 'compile)
(require 'seq)

(defgroup pip nil
  "Card games in Pip."
  :group 'languages
  :prefix "pip-")

(defcustom pip-executable "pip-lsp"
  "The program that checks and plays games."
  :type 'string
  :risky t)

(defcustom pip-indent-offset 2
  "The columns for each block.  The formatter always takes two."
  :type 'integer
  :safe #'natnump)

;;;; Words

(defconst pip--keywords
  ;; generated: keywords
  '("Game" "Area" "Action" "Rule" "Ordering" "all" "and"
    "ask" "at" "auto" "be" "by" "canplay" "choice"
    "deal" "defined" "else" "elseif" "facedown" "faceup" "for"
    "forever" "from" "if" "in" "is" "label" "labeled"
    "leaving" "let" "message" "not" "of" "or" "order"
    "play" "requires" "restock" "rotate" "shuffle" "skip" "spreadout"
    "squaredup" "starting" "to" "winner")
  ;; end
  "The keywords of both dialects.")

(defconst pip--types
  ;; generated: types
  '("Number" "Boolean" "String" "Rank" "Suit" "Card" "Player"
    "Team" "Deck" "CardList" "RankList" "SuitList" "PlayerList" "TeamList")
  ;; end
  "The types of both dialects.")

(defconst pip--builtins
  ;; generated: lists
  '("players" "standard" "teams")
  ;; end
  "The lists that every game has.")

(defconst pip--constants
  ;; generated: constants
  '("True" "False" "J" "Q" "K" "A" "C"
    "H" "S" "D")
  ;; end
  "The Booleans, and the ranks and suits that are letters.")

(defconst pip--extension-keywords
  ;; generated: extension keywords
  '("Function" "returns" "return" "has" "called" "while" "repeat"
    "until" "break" "continue" "roll" "mod" "where")
  ;; end
  "The keywords that are names in standard Pip.")

(defconst pip--extension-types
  ;; generated: extension types
  '("NumberList" "StringList")
  ;; end
  "The types that are names in standard Pip.")

(defconst pip--placed-words
  ;; generated: placed words
  '("Suits" "Ranks" "Cards" "times" "show" "hide" "reverse"
    "taking" "like")
  ;; end
  "The words of the extensions that are keywords only before a value.")

(defconst pip--captions
  ;; generated: captions
  '("colored" "marked" "saying")
  ;; end
  "The words of the extensions that are keywords only before a text.")

(defconst pip--words-after-a-name
  ;; generated: after a name
  '("and" "be" "by" "choice" "else" "for" "from"
    "in" "labeled" "leaving" "like" "mod" "of" "or"
    "starting" "taking" "to" "where")
  ;; end
  "The words that show the word before them to be a name.")

(defconst pip--name "[A-Za-z][A-Za-z0-9_]*"
  "Matches a name.")

(defun pip--any-of (&rest lists)
  "Return a regexp whose one group is any word in LISTS."
  (regexp-opt (apply #'append lists) 'symbols))

(defconst pip--routine
  (concat (pip--any-of '("Action" "Function" "Rule" "Ordering")) "[ \t]+\\(" pip--name "\\)")
  "Matches the start of a routine, with its name as group 2.")

(defconst pip--any-type
  (pip--any-of pip--types pip--extension-types '("Area" "AreaList"))
  "Matches a type, as group 1.")

(defvar pip-mode-syntax-table
  (let ((table (make-syntax-table)))
    (modify-syntax-entry ?# "<" table)
    (modify-syntax-entry ?\n ">" table)
    (dolist (mark (string-to-list "+-*/=<>%~&|$"))
      (modify-syntax-entry mark "." table))
    table)
  "The syntax table of `pip-mode'.")

(defun pip--in-text-p (position)
  "Return non-nil if POSITION is in a string or a comment."
  (save-excursion (save-match-data (nth 8 (syntax-ppss position)))))

(defun pip--search (regexp limit accept &optional direction)
  "Find REGEXP before LIMIT, at a position for which ACCEPT is true.
Search backward if DIRECTION is -1."
  (let ((case-fold-search nil) found)
    (while (and (not found) (re-search-forward regexp limit t direction))
      (let ((start (match-beginning 0)))
        (setq found (save-excursion (save-match-data (funcall accept start))))))
    found))

(defun pip--search-code (regexp &optional direction)
  "Find REGEXP outside strings and comments, backward if DIRECTION is -1."
  (pip--search regexp nil (lambda (start) (not (pip--in-text-p start))) direction))

;;;; Colours

(defvar-local pip--extended nil
  "Whether the game uses the extensions.")

(defun pip--follow-dialect (&rest _)
  "Colour the buffer anew if its dialect has changed."
  (let ((extended (save-excursion
                    (save-restriction
                      (widen)
                      (goto-char (point-min))
                      (save-match-data
                        (pip--search-code "\\_<Using[ \t\n]+extensions\\_>"))))))
    (unless (eq extended pip--extended)
      (setq pip--extended extended)
      (font-lock-flush))))

(defun pip--escaped-p (position)
  "Return non-nil if a backslash escapes the character at POSITION."
  (save-excursion (nth 5 (syntax-ppss position))))

(defun pip--interpolates-p (position)
  "Return non-nil if POSITION is in a string whose braces hold code.
Those of the title, a label or a caption are plain text."
  (let ((state (save-excursion (syntax-ppss position))))
    (and (nth 3 state)
         (save-excursion
           (goto-char (nth 8 state))
           (forward-comment (- (point)))
           (let* ((end (point))
                  (word (progn (skip-syntax-backward "w_") (buffer-substring (point) end))))
             ;; In a block, such a word can only be the name of a player.
             (not (or (member word '("Game" "labeled"))
                      (and (member word pip--captions) (zerop (car state))))))))))

(defun pip--opens-expression-p (position)
  "Return non-nil if an expression follows a string's brace at POSITION."
  (and (pip--interpolates-p position) (not (pip--escaped-p position))))

(defun pip--code-p (position)
  "Return non-nil if POSITION is in code, be it between a string's braces."
  (or (not (pip--in-text-p position))
      (save-excursion
        (goto-char position)
        (skip-chars-backward "^{}\"\n")
        (and (eq (char-before) ?{)
             (looking-at-p "[^{}\"\n]*}")
             (pip--opens-expression-p (1- (point)))))))

(defun pip--extended-code-p (position)
  "Return non-nil if POSITION is in code that may use the extensions."
  (and pip--extended (pip--code-p position)))

(defun pip--placed-word-p (position)
  "Return non-nil if the word at POSITION is a keyword by its place."
  (and (pip--extended-code-p position)
       (save-excursion
         (goto-char position)
         (skip-syntax-forward "w_")
         (skip-chars-forward " \t")
         (and (looking-at-p "[[:alnum:](%[]")
              (not (looking-at-p (pip--any-of pip--words-after-a-name)))))))

(defun pip--caption-p (position)
  "Return non-nil if POSITION is in a declaration that may use extensions."
  (and (pip--extended-code-p position) (zerop (car (syntax-ppss position)))))

(defun pip--colour (regexp accept &rest faces)
  "Return a font-lock rule for REGEXP, at the positions that ACCEPT takes.
FACES are those of its groups, from the first.  Nil leaves a group alone."
  (cons (lambda (limit) (pip--search regexp limit accept))
        (delq nil (seq-map-indexed (lambda (face index) (and face `(,(1+ index) ',face t t)))
                                   faces))))

;; A rule paints over those before it, and so over a string where that holds code.
(defconst pip--font-lock-keywords
  (let ((name (concat "\\(" pip--name "\\)")))
    (list
     (pip--colour "\\({\\)\\([^{}\"\n]*\\)\\(}\\)" #'pip--opens-expression-p
                  'font-lock-preprocessor-face 'font-lock-variable-name-face
                  'font-lock-preprocessor-face)
     (pip--colour (concat "\\_<" name "(") #'pip--code-p 'font-lock-function-name-face)
     (pip--colour (concat pip--any-type "[ \t]+" name) #'pip--code-p
                  nil 'font-lock-variable-name-face)
     (pip--colour (concat "\\_<\\(?:let\\|for\\|called\\)[ \t]+" name) #'pip--code-p
                  'font-lock-variable-name-face)
     (pip--colour pip--routine #'pip--code-p nil 'font-lock-function-name-face)
     (pip--colour (concat "\\_<\\(?:label\\|skip[ \t]+to\\)[ \t]+" name) #'pip--code-p
                  'font-lock-constant-face)
     (pip--colour "\\(\\_<[0-9]+\\_>\\|[%~]\\)" #'pip--code-p 'font-lock-constant-face)
     (pip--colour (pip--any-of pip--constants) #'pip--code-p 'font-lock-constant-face)
     (pip--colour (pip--any-of pip--builtins) #'pip--code-p 'font-lock-builtin-face)
     (pip--colour (pip--any-of pip--types) #'pip--code-p 'font-lock-type-face)
     (pip--colour (pip--any-of pip--keywords) #'pip--code-p 'font-lock-keyword-face)
     (pip--colour "\\_<\\(top\\)[ \t]+of\\_>" #'pip--code-p 'font-lock-keyword-face)
     (pip--colour "\\_<\\(Using[ \t]+extensions\\)\\_>" #'pip--code-p 'font-lock-preprocessor-face)
     (pip--colour (pip--any-of pip--extension-types) #'pip--extended-code-p 'font-lock-type-face)
     (pip--colour "\\_<\\(AreaList\\)[ \t]+[A-Za-z{]" #'pip--extended-code-p 'font-lock-type-face)
     (pip--colour (pip--any-of pip--extension-keywords) #'pip--extended-code-p
                  'font-lock-keyword-face)
     (pip--colour (pip--any-of pip--placed-words) #'pip--placed-word-p 'font-lock-keyword-face)
     (pip--colour (concat (pip--any-of pip--captions) "[ \t]*\"") #'pip--caption-p
                  'font-lock-keyword-face)
     (pip--colour "\\_<\\(Lowest[ \t]+score[ \t]+wins\\)\\_>\\|\\[[ \t]*\\(up\\)[ \t]+to\\_>"
                  #'pip--extended-code-p 'font-lock-keyword-face 'font-lock-keyword-face)))
  "The colours of `pip-mode'.")

;;;; Indentation

(defun pip--between-items-p ()
  "Return non-nil if no statement or declaration is under way at point."
  (save-excursion
    (forward-comment (- (point)))
    (or (bobp)
        (memq (char-before) '(?{ ?}))
        (and (eq (char-before) ?.) (not (eq (char-before (1- (point))) ?.))))))

(defun pip--inner-bracket-p (position column)
  "Return non-nil if POSITION has a parenthesis amid a line indented to COLUMN."
  (save-excursion
    (goto-char position)
    (and (eq (char-after) ?\() (>= (current-indentation) column) (> (current-column) column))))

(defun pip--indentation ()
  "Return the column for this line, or nil if its start is in a string."
  (save-excursion
    (back-to-indentation)
    (let* ((state (syntax-ppss))
           (brackets (nth 9 state))
           (step pip-indent-offset)
           (block (* step (seq-count (lambda (open) (eq (char-after open) ?{)) brackets)))
           (continued (+ block step step)))
      (cond
       ((nth 3 state) nil)
       ((eq (char-after) ?}) (max 0 (- block step)))
       ((or (eq (char-after) ?{) (pip--between-items-p)) block)
       ;; How far the formatter sets in the parts of a long line depends on its tree.
       ((and (not (eolp))
             (memq (- (current-column) continued) (list step (* 2 step) (* 3 step))))
        (current-column))
       (t (+ continued
             (* step (seq-count (lambda (open) (pip--inner-bracket-p open continued))
                                brackets))))))))

(defun pip-indent-line ()
  "Indent this line as the formatter would."
  (interactive)
  (let ((column (pip--indentation)))
    (cond ((not column) 'noindent)
          ((<= (current-column) (current-indentation)) (indent-line-to column))
          (t (save-excursion (indent-line-to column))))))

;;;; Declarations

(defun pip--declaration-start-p (position)
  "Return non-nil if the line at POSITION is a declaration's first."
  (let ((state (syntax-ppss position)))
    (and (not (nth 8 state)) (<= (car state) 0) (pip--between-items-p))))

(defun pip--next-declaration (direction)
  "Find the start of a declaration, forward if DIRECTION is 1 and backward if -1."
  (pip--search "^[ \t]*[A-Z]" nil #'pip--declaration-start-p direction))

(defun pip-beginning-of-declaration (&optional count)
  "Move back to the start of a declaration COUNT times, or forward if negative.
Return non-nil if there were that many."
  (interactive "^p")
  (let ((count (or count 1)) (found t))
    (dotimes (_ (abs count))
      (when (< count 0) (end-of-line))
      (setq found (and found (pip--next-declaration (if (< count 0) 1 -1))))
      (when found (beginning-of-line)))
    found))

(defun pip--end-of-declaration ()
  "Move from the start of a declaration to its end."
  (unless (pip--search "}\\|\\.+" nil
                       (lambda (start)
                         (and (not (pip--in-text-p start))
                              (not (eq (char-after (1+ start)) ?.))
                              (<= (car (syntax-ppss (1+ start))) 0))))
    (goto-char (point-max))))

(defun pip--declaration-here ()
  "Return (HEADING . NAME) for the declaration at point, if it has a name."
  (let ((case-fold-search nil))
    (cond
     ((looking-at pip--routine)
      (cons (concat (match-string-no-properties 1) "s") (match-string-no-properties 2)))
     ((looking-at (concat "\\(" pip--name "\\) +has +" pip--name " +called +\\(" pip--name "\\)"))
      (cons "Properties"
            (concat (match-string-no-properties 1) "->" (match-string-no-properties 2))))
     ((looking-at (concat pip--any-type "[ \t]+\\(" pip--name "\\)"))
      (cons (if (equal (match-string 1) "Area") "Areas" "Variables")
            (match-string-no-properties 2))))))

(defun pip--imenu-index ()
  "Return the game's declarations by kind, for Imenu."
  (let (declarations)
    (goto-char (point-min))
    (while (pip--next-declaration 1)
      (save-excursion
        (back-to-indentation)
        (pcase (pip--declaration-here)
          (`(,heading . ,name) (push (cons heading (cons name (point-marker))) declarations)))))
    (mapcar (lambda (group) (cons (car group) (mapcar #'cdr (cdr group))))
            (sort (seq-group-by #'car (nreverse declarations))
                  (lambda (one other) (string< (car one) (car other)))))))

;;;; Playing

(defvar-local pip--source nil
  "In the buffer of a game or a playtest, the buffer with the game's text.")

(defvar-local pip--flags nil
  "In the buffer of a playtest, the flags that it was started with.")

(defvar pip--copies nil
  "The folder for copies of unsaved games, once there is one.")

(defvar pip--flags-history nil
  "The flags that have been typed for a game or a playtest.")

(defconst pip--places
  '(("^\\(?:warning\\[.*\\(\n\\)\\)? *--> \\(.+\\):\\([0-9]+\\):\\([0-9]+\\)$" 2 3 4 (1))
    ;; Code that never ran.  The report does not name the file again.
    ("^  \\(line \\([0-9]+\\)\\): " pip--source-file 2 nil 0 1))
  "The places in the program's output, as in `compilation-error-regexp-alist'.")

(defun pip--source-file ()
  "Return a stand-in for the game's file, as `pip--places' needs one."
  (list (buffer-name pip--source)))

(defun pip--program ()
  "Return the full name of `pip-executable', or say how to get it."
  (or (executable-find pip-executable)
      (user-error "Cannot find %s; install pip-lsp, or set `pip-executable'" pip-executable)))

(defun pip--game-buffer ()
  "Return the buffer with the text of the game that a command is about."
  (cond ((derived-mode-p 'pip-mode) (current-buffer))
        ((buffer-live-p pip--source) pip--source)
        (t (user-error "This buffer is not a Pip game"))))

(defun pip--delete-copies ()
  "Delete the copies of unsaved games."
  (when pip--copies (delete-directory pip--copies t)))

(defun pip--file (buffer)
  "Return a local file with the text of BUFFER: its own, or else a copy."
  (with-current-buffer buffer
    (if (and buffer-file-name
             (not (file-remote-p buffer-file-name))
             (file-exists-p buffer-file-name)
             (not (buffer-modified-p))
             (verify-visited-file-modtime))
        buffer-file-name
      (unless (and pip--copies (file-directory-p pip--copies))
        (setq pip--copies (make-temp-file "pip-" t))
        (add-hook 'kill-emacs-hook #'pip--delete-copies))
      (let ((copy (expand-file-name (file-name-nondirectory (or buffer-file-name "game.pip"))
                                    (make-temp-file (expand-file-name "copy" pip--copies) t)))
            (coding-system-for-write 'utf-8-unix))
        (write-region nil nil copy nil 'silent)
        copy))))

(defun pip--folder (buffer)
  "Return the local folder in which to run the game of BUFFER."
  (let ((folder (buffer-local-value 'default-directory buffer)))
    (if (or (file-remote-p folder) (not (file-directory-p folder)))
        temporary-file-directory
      folder)))

(defun pip--arguments (command flags buffer)
  "Return the arguments that give COMMAND its FLAGS and the game in BUFFER."
  (let* ((file (pip--file buffer))
         (folder (expand-file-name (pip--folder buffer)))
         (name (if (equal (file-name-directory file) folder) (file-name-nondirectory file) file)))
    `(,command ,@flags "--" ,name)))

(defun pip--read-flags ()
  "Ask for flags if there is a prefix argument, and return them as a list."
  (and current-prefix-arg
       (split-string-shell-command (read-string "Flags: " nil 'pip--flags-history))))

(defun pip--lead-to (source)
  "Make the places in this buffer lead to SOURCE, even if a copy of it ran."
  (setq pip--source source)
  (setq-local compilation-error-regexp-alist pip--places)
  (setq-local compilation-error-screen-columns nil)
  (setq-local compilation-first-column 1)
  (setq-local compilation-parse-errors-filename-function
              (lambda (file) (if (buffer-live-p source) source file))))

(define-derived-mode pip-game-mode comint-mode "Pip game"
  "Play a game of Pip.  Type the number of an option, and then \\[comint-send-input]."
  :interactive nil
  (setq-local comint-scroll-to-bottom-on-input t)
  ;; A game may well ask for a password.
  (setq-local comint-password-prompt-regexp regexp-unmatchable))

;;;###autoload
(defun pip-play (&optional flags)
  "Play this game as it stands, saved or not, in place of the last one.
FLAGS is a list of flags for `pip-lsp run'.  A prefix argument asks for it."
  (interactive (list (pip--read-flags)))
  (let* ((source (pip--game-buffer))
         (program (pip--program))
         (arguments (pip--arguments "run" (cons "--plain" (remove "--plain" flags)) source))
         (inhibit-read-only t))
    (pop-to-buffer (get-buffer-create "*Pip game*"))
    (when-let* ((last-game (get-buffer-process (current-buffer))))
      (delete-process last-game))
    (erase-buffer)
    (pip-game-mode)
    (setq default-directory (pip--folder source))
    (compilation-shell-minor-mode)
    (compilation-forget-errors)
    (pip--lead-to source)
    (let ((process-environment (cons "NO_COLOR=1" process-environment))
          (coding-system-for-read 'utf-8)
          (coding-system-for-write 'utf-8-unix))
      (comint-exec (current-buffer) "Pip game" program nil arguments))
    (set-process-query-on-exit-flag (get-buffer-process (current-buffer)) nil)))

;;;###autoload
(defun pip-watch ()
  "Watch bots play this game."
  (interactive)
  (pip-play '("--bots" "all" "--skill" "normal")))

(defun pip--offer-replays (buffer _status)
  "Make a button of each command in BUFFER that replays a game."
  (with-current-buffer buffer
    (save-excursion
      (goto-char (point-min))
      (while (re-search-forward "\\(pip-lsp run .*\\) \\(--players .*\\)$" nil t)
        (make-button (match-beginning 1) (match-end 2)
                     'help-echo "Watch this game"
                     'follow-link t
                     'button-data (save-match-data (split-string-shell-command (match-string 2)))
                     'action #'pip-play)))))

(defvar pip-playtest-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map [remap recompile] #'pip-playtest-again)
    map)
  "The keys of `pip-playtest-mode'.")

(define-compilation-mode pip-playtest-mode "Playtest"
  "Show the report of a playtest, where a fault leads to its line and its game."
  (remove-overlays)
  (add-hook 'compilation-finish-functions #'pip--offer-replays nil t))

;;;###autoload
(defun pip-playtest (&optional flags)
  "Let bots play this game many times as it stands, and show their report.
FLAGS is a list of flags for `pip-lsp playtest'.  A prefix argument asks for it."
  (interactive (list (pip--read-flags)))
  (let* ((source (pip--game-buffer))
         (command (cons (pip--program) (pip--arguments "playtest" flags source)))
         (default-directory (pip--folder source))
         (coding-system-for-read 'utf-8)
         ;; At a terminal, the program would draw its progress.
         (process-connection-type nil)
         (compilation-process-setup-function (lambda ()
                                               (pip--lead-to source)
                                               (setq pip--flags flags))))
    (compilation-start (mapconcat #'shell-quote-argument command " ") #'pip-playtest-mode
                       (lambda (_) "*Pip playtest*"))))

(defun pip-playtest-again ()
  "Repeat this playtest on the game as it now stands."
  (interactive nil pip-playtest-mode)
  (pip-playtest pip--flags))

;;;; The mode

(defvar pip-mode-map
  (let ((map (make-sparse-keymap)))
    (define-key map (kbd "C-c C-c") #'pip-play)
    (define-key map (kbd "C-c C-w") #'pip-watch)
    (define-key map (kbd "C-c C-t") #'pip-playtest)
    map)
  "The keys of `pip-mode'.")

(easy-menu-define pip-mode-menu pip-mode-map
  "The menu of `pip-mode'."
  '("Pip"
    ["Play" pip-play]
    ["Watch Bots Play" pip-watch]
    ["Playtest" pip-playtest]))

;;;###autoload
(define-derived-mode pip-mode prog-mode "Pip"
  "Edit a card game in Pip.

\\{pip-mode-map}"
  (setq-local comment-start "# ")
  (setq-local comment-start-skip "#+[ \t]*")
  (setq-local font-lock-defaults '(pip--font-lock-keywords))
  (setq-local indent-tabs-mode nil)
  (setq-local indent-line-function #'pip-indent-line)
  (setq-local electric-indent-chars (append "{}" electric-indent-chars))
  (setq-local beginning-of-defun-function #'pip-beginning-of-declaration)
  (setq-local end-of-defun-function #'pip--end-of-declaration)
  (setq-local imenu-create-index-function #'pip--imenu-index)
  (pip--follow-dialect)
  (add-hook 'after-change-functions #'pip--follow-dialect nil t))

;;;###autoload
(add-to-list 'auto-mode-alist '("\\.[Pp][Ii][Pp]\\'" . pip-mode))

(defun pip--server-command (&rest _)
  "Return the command with which Eglot is to start the language server."
  (list (pip--program) "--stdio"))

(defvar eglot-server-programs)
(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '(pip-mode . pip--server-command)))

(provide 'pip-mode)

;;; pip-mode.el ends here
