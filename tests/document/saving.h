/* What the tests of saving share: one window, its file, and its questions.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "window/harness.h"

#define PROGRAM "Start:\n NOP\n END Start\n"

extern B32Window *window;
extern char *path;

/* Writes a file in the home folder, opens it, and sets the two variables. @length may be -1. */
void open_bytes (const char *name, const char *bytes, gssize length);
/* Whether the title has its dot. */
gboolean is_unsaved (void);

gboolean holds (const char *file, const char *bytes, gsize length);
#define HOLDS(file, literal) holds (file, literal, sizeof (literal) - 1)

/* Checks what the window's dialog says, and answers it with a key. */
void answer (const char *words, const char *key);
/* Answers the file chooser with a name in the home folder. */
void choose_name (const char *name);

guint count_drafts_with (const char *text);
