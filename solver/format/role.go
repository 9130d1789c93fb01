package format

import (
	"slices"
	"strings"

	"orthopack/assets/text"
	"orthopack/solver/format/internal/quantity"
	"orthopack/solver/format/internal/vocabulary"
)

// Role is what a column of a spreadsheet holds.
type Role string

// The roles. Sides become axes in the order length, width, depth, height.
// For more than four there are the roles "x1" to "x8", also "x", "y" and "z".
const (
	RoleIgnored     Role = "-"
	RoleName        Role = "name"
	RoleKind        Role = "kind" // marks the rows of containers
	RoleLength      Role = "length"
	RoleWidth       Role = "width"
	RoleDepth       Role = "depth"
	RoleHeight      Role = "height"
	RoleSize        Role = "size" // all sides in one cell, such as 40x30x20
	RoleCount       Role = "count"
	RoleRotation    Role = "rotation"
	RoleWeight      Role = "weight"
	RoleTotalWeight Role = "total-weight" // of all the copies together
	RoleMaxWeight   Role = "max-weight"   // the load that a container bears
	RoleCost        Role = "cost"
	RoleUnit        Role = "unit" // of the row's lengths
)

// sideRoles are the roles that hold one side, in the order of the axes.
var sideRoles = []Role{RoleLength, RoleWidth, RoleDepth, RoleHeight, "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8"}

// Roles lists the roles that have a constant.
func Roles() []Role {
	return []Role{
		RoleName, RoleKind, RoleLength, RoleWidth, RoleDepth, RoleHeight, RoleSize,
		RoleCount, RoleRotation, RoleWeight, RoleTotalWeight, RoleMaxWeight, RoleCost, RoleUnit, RoleIgnored,
	}
}

// In gives the name of the role as people read it.
func (r Role) In(l text.Language) string {
	if !slices.Contains(Roles(), r) {
		return string(r)
	}
	if r == RoleIgnored {
		return l.T("format.ignored-column")
	}
	return l.T("format.role." + string(r))
}

// ParseColumns reads a list of roles such as "name,length,width,-,count". It
// also knows the words of headers, such as "qty".
func ParseColumns(s string) ([]Role, error) {
	var roles []Role
	for word := range strings.SplitSeq(s, ",") {
		role, err := parseRole(word)
		if err != nil {
			return nil, err
		}
		roles = append(roles, role)
	}
	return roles, nil
}

func parseRole(word string) (Role, error) {
	role := Role(strings.ToLower(strings.TrimSpace(word)))
	if role == "" {
		return RoleIgnored, nil
	}
	if !slices.Contains(Roles(), role) && !slices.Contains(sideRoles, role) {
		role = Role(vocabulary.ReadHeading(word).Role)
	}
	if role == "" {
		return "", text.M("format.unknown-role", quantity.Quote(word), listOf(Roles()))
	}
	return role, nil
}
