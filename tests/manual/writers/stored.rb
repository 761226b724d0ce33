# Prints what Rails stores for one instant.
require "active_record"

ActiveRecord::Base.establish_connection(adapter: "sqlite3", database: ":memory:")
db = ActiveRecord::Base.connection
db.create_table(:sales) { |table| table.datetime :at, precision: 6 }
class Sale < ActiveRecord::Base; end
Sale.create!(at: Time.at(1_689_287_298, 123, :millisecond))
puts "Rails|#{db.select_value("SELECT at || '' FROM sales")}"
