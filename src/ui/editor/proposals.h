/* What the word being typed could become.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/reference-item.h"
#include "ui/project/project.h"

/* B32ReferenceItems for the word that ends at the cursor, whose place is put in @word: mnemonics,
 * or after a mnemonic the program's names. There are none in a comment, a string or a number, and
 * none for an empty word unless @is_requested. */
GPtrArray *b32_list_proposals (B32Project *project, gboolean is_requested, B32Range *word);
