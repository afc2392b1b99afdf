;;; clreason.el --- CLIF, SUO-KIF, TPTP and rule programs with Eglot  -*- lexical-binding: t -*-

;;; Commentary:

;; Load this file from your init file.  Eglot is part of Emacs 29, and a package before that.

;;; Code:

(require 'eglot)
(require 'lisp-mode)

(defvar clreason-command '("clreason" "lsp")
  "The language server, with its flags.")

(define-derived-mode clif-mode prog-mode "CLIF"
  "Major mode for the Common Logic Interchange Format."
  (modify-syntax-entry ?/ "_ 124b")
  (modify-syntax-entry ?* "_ 23")
  (modify-syntax-entry ?\n "> b")
  (modify-syntax-entry ?' "\"")
  (modify-syntax-entry ?: "_")
  ;; A quote or // inside a name, as in x' or an IRI, starts nothing.
  (setq-local syntax-propertize-function
              (syntax-propertize-rules
               (":\\(//\\)" (1 "_"))
               ("[^[:space:]()]\\('\\)"
                (1 (unless (nth 3 (save-excursion (syntax-ppss (match-beginning 1))))
                     (string-to-syntax "_"))))))
  (setq-local comment-start "// ")
  (setq-local font-lock-defaults
              '((("(\\(and\\|or\\|not\\|iff?\\|forall\\|exists\\|cl[:-]\\w+\\)\\_>" 1 font-lock-keyword-face)))))

(define-derived-mode suo-kif-mode lisp-data-mode "SUO-KIF"
  "Major mode for SUO-KIF.")

(define-derived-mode tptp-mode prog-mode "TPTP"
  "Major mode for TPTP."
  (modify-syntax-entry ?% "<")
  (modify-syntax-entry ?\n ">")
  (modify-syntax-entry ?' "\"")
  (setq-local comment-start "% ")
  (setq-local font-lock-defaults '(nil)))

(define-derived-mode clreason-rules-mode tptp-mode "Rules"
  "Major mode for clreason's rule programs.")

(dolist (entry '(("\\.\\(clif\\|cl\\|clf\\)\\'" . clif-mode)
                 ("\\.\\(kif\\|tq\\)\\'" . suo-kif-mode)
                 ("\\.\\(p\\|ax\\|tptp\\)\\'" . tptp-mode)
                 ("\\.\\(rho\\|acd\\)\\'" . clreason-rules-mode)))
  (add-to-list 'auto-mode-alist entry))

(defclass clreason-server (eglot-lsp-server) ()
  :documentation "A server that opens its explanations, which older versions of Eglot cannot.")

(cl-defmethod eglot-client-capabilities ((_ clreason-server))
  "Say that a document can be shown."
  (plist-put (cl-call-next-method) :window '(:showDocument (:support t))))

(cl-defmethod eglot-handle-request
  ((_ clreason-server) (_method (eql window/showDocument)) &key uri &allow-other-keys)
  "Show the report at URI."
  (let ((file (funcall (if (fboundp 'eglot-uri-to-path) 'eglot-uri-to-path 'eglot--uri-to-path) uri)))
    (run-at-time 0 nil (lambda () (view-file-other-window file) (auto-revert-mode))))
  '(:success t))

(add-to-list 'eglot-server-programs
             `((clif-mode suo-kif-mode tptp-mode clreason-rules-mode)
               . ,(lambda (&rest _) (cons 'clreason-server clreason-command))))

(dolist (hook '(clif-mode-hook suo-kif-mode-hook tptp-mode-hook))
  (add-hook hook #'eglot-ensure))

(provide 'clreason)
;;; clreason.el ends here
