; A line editor. Click the screen, then type.
;
; Reading $FFFF gives the next key, or 0 if there is none.
; X is the cursor and Y is the start of its line.

Screen  EQU $A000
Bottom  EQU Screen+24*160
Key     EQU $FFFF

Start:  LDX #Screen
        LDY #Title
        LDB #$0B
Head:   LDA ,Y+
        STA ,X+
        STB ,X+
        CMPY #TitleEnd
        JNE Head
        LDY #Screen+160

Line:   ADDY #160       ; start a new line
        CMPY #Bottom
        JLE Prompt
        CALL Scroll
Prompt: LDA #'>'
        STA ,Y
        TFR Y,X
        ADDX #4

Cursor: LDA #'_'
        STA ,X
Wait:   SLEEP #10       ; give the computer a rest
        LDA Key
        CMPA #0
        JEQ Wait

        LDB #' '        ; take the cursor away
        STB ,X
        CMPA #27        ; Escape
        JEQ Done
        CMPA #13        ; Enter
        JEQ Line
        CMPA #8         ; Backspace
        JEQ Erase
        CMPA #' '       ; arrows and Tab do nothing
        JLT Cursor

        ADDY #79*2      ; is there room on the line?
        CMPX Y
        SUBY #79*2      ; this leaves the comparison alone
        JEQ Cursor
        STA ,X++
        JMP Cursor

Erase:  SUBX #4
        CMPX Y          ; is there anything to erase?
        ADDX #4
        JEQ Cursor
        SUBX #2
        JMP Cursor

Done:   HALT

; Moves the lines up by one, and frees the bottom row.
Scroll: LDX #Screen+2*160
Up:     LDA 160,X
        STA ,X++
        CMPX #Bottom
        JLT Up
        LDA #' '
Blank:  STA ,X++
        CMPX #Bottom+160
        JLT Blank
        LDY #Bottom
        RET

Title:  STR "Type! Backspace erases, Enter starts "
        STR "a line, Escape ends."
TitleEnd:
        END Start
