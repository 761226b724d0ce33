// Prints what mattn/go-sqlite3 stores for one instant.
package main

import (
	"database/sql"
	"fmt"
	"time"

	_ "github.com/mattn/go-sqlite3"
)

func main() {
	db, _ := sql.Open("sqlite3", ":memory:")
	var stored string
	if err := db.QueryRow("SELECT ?", time.UnixMilli(1689287298123)).Scan(&stored); err != nil {
		panic(err)
	}
	fmt.Println("Go, mattn|" + stored)
}
