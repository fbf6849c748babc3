/* The editor's commands, as actions of its window.
 *
 * SPDX-License-Identifier: GPL-3.0-or-later
 */

#pragma once

#include "ui/editor/editor.h"

/* Adds find, find-next, find-previous, replace, go-to-line, go-to-definition, rename, quick-fix,
 * describe, toggle-comment and toggle-breakpoint. */
void b32_editor_add_actions (B32Editor *editor, GActionMap *map);
