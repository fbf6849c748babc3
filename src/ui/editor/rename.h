/* Renames a label wherever the assembler saw it.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/project/project.h"

/* @symbol is one of the project's current program. It is one undo step. Returns NULL, or else the
 * reason why @name will not do. */
char *b32_rename_symbol (B32Project *project, const B32Symbol *symbol, const char *name);
